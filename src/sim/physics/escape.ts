import { NO_ENTITY } from "../../ecs/ids";
import { HALF_WIDTH } from "../court";
import { radiusOfBall } from "../state";
import type { World } from "../world";
import { type Contact, rebound } from "./bounce";
import type { Bounds } from "./broad-phase";
import { castRay, probe, type Shape, SKIN, shapeOf } from "./shape";

/** A ball that is crushed between Solids, or that finds itself in one, slips out to the nearest place with room. */

/** The room around a ball that has escaped, so that it doesn't land in a gap where it would rattle. */
const ROOM = 2;
/** Further than any way across a Solid. */
const FAR = 8192;
/** What a way out costs on top of its length: going through a Solid, and ending in a goal. */
const CROSSING_COST = 1e4;
const GOAL_COST = 1e6;

const COS = 0.9238795325112867;
const SIN = 0.3826834323650898;
/** Sixteen directions, written out because engines disagree on `Math.sin`. */
const WAYS = [
  [1, 0],
  [COS, SIN],
  [Math.SQRT1_2, Math.SQRT1_2],
  [SIN, COS],
].flatMap(([x, y]) => [
  [x, y],
  [-x, -y],
  [-y, x],
  [y, -x],
]);

/** Gives the way that it left by, unless it has stayed, or is waiting for its serve. */
export function escapeSqueeze(
  world: World,
  ball: number,
  elapsed: number,
  solids: readonly Bounds[],
): Contact | undefined {
  const { Ball, Barrier, Position } = world.components;
  const [fromX, fromY] = [Position.x[ball], Position.y[ball]];
  const walls = solids.flatMap(({ solid, face }) => (face && !Barrier.oneWay[solid] ? face : []));
  const boxes = solids.filter(({ face }) => !face);
  const radius = radiusOfBall(world, ball);
  // The snug size is for sliding along a surface that the ball touches.
  const [roomy, snug, bare] = [radius + ROOM, radius - SKIN, 0].map((size) =>
    boxes.map(({ solid }) => {
      const shape = shapeOf(world, solid, elapsed, size);
      return { shape, x: fromX - shape.centreX, y: fromY - shape.centreY };
    }),
  );
  let [bestCost, bestLength, best] = [Infinity, 0, WAYS[0]];
  for (const way of WAYS) {
    const length = lengthOut(roomy, snug, way);
    const [x, y] = [fromX + way[0] * length, fromY + way[1] * length];
    if (length === 0) return undefined;
    // A ball that rests on a wall may be a hair behind it.
    if (length >= bestCost || walls.some(({ isUpright, front, line }) => ((isUpright ? x : y) - line) * front < -0.01))
      continue;
    const entries = bare.map((box) => castRay(box.shape, box.x, box.y, way[0], way[1]));
    const crossed = entries.filter((entry) => entry > 0 && entry < length).length;
    const cost = length + CROSSING_COST * crossed + (Math.abs(x) >= HALF_WIDTH - radius ? GOAL_COST : 0);
    if (cost < bestCost) [bestCost, bestLength, best] = [cost, length, way];
  }
  Position.x[ball] += best[0] * bestLength;
  Position.y[ball] += best[1] * bestLength;
  if (Ball.wait[ball] > 0) return undefined;
  const contact = { solid: NO_ENTITY, normalX: best[0], normalY: best[1] };
  rebound(world, ball, contact);
  return contact;
}

/** A box, and where the ball is from its centre. */
interface Nearby {
  readonly shape: Shape;
  readonly x: number;
  readonly y: number;
}

/** How far this way it is clear of one of the Solids that press on it, and then fits among the others. */
function lengthOut(roomy: readonly Nearby[], snug: readonly Nearby[], [wayX, wayY]: number[]): number {
  let length = 0;
  // Each round leaves at least one box behind for good, since they are convex.
  for (let round = 0; round <= snug.length; round++) {
    let further = Infinity;
    for (const box of round === 0 ? roomy : snug) {
      const [x, y] = [box.x + wayX * length, box.y + wayY * length];
      if (probe(box.shape, x, y).depth <= 0) continue;
      // The way out is the way in, from the far side.
      const entry = castRay(box.shape, x + wayX * FAR, y + wayY * FAR, -wayX, -wayY);
      further = Math.min(further, length + (entry < Infinity ? FAR - entry : 0) + 0.01);
    }
    if (further === Infinity) break;
    length = further;
  }
  return length;
}
