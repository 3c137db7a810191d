import { NO_ENTITY } from "../../ecs/entities";
import { BALL_RADIUS, GOAL_X } from "../court";
import type { World } from "../world";
import { face } from "./barrier";
import { keepProgressing, rebound } from "./bounce";
import type { Path } from "./path";
import { SKIN } from "./path";
import { shape } from "./shape";

/** A ball that is crushed between Solids, or that finds itself in one, slips out to the nearest place with room. */

/** The ball's size with this room around it, so that it doesn't land in a gap where it would rattle. */
const ROOMY = BALL_RADIUS + 2;
/** Its size for sliding along a surface that it touches. */
const SNUG = BALL_RADIUS - SKIN;
/** Further than any way across a Solid. */
const FAR = 8192;
/** What a way out costs on top of its length: going through a Solid, and ending in a goal. */
const CROSSING_COST = 1e4;
const GOAL_COST = 1e6;

const [COS, SIN] = [0.9238795325112867, 0.3826834323650898];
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

export function escapeSqueeze(
  world: World,
  ball: number,
  path: Path,
  barriers: readonly number[],
  boxes: readonly number[],
): void {
  const { Ball, Position } = world.components;
  let [bestCost, bestLength, best] = [Infinity, 0, WAYS[0]];
  for (const way of WAYS) {
    const length = lengthOut(world, path, boxes, way);
    const [x, y] = [path.fromX + way[0] * length, path.fromY + way[1] * length];
    if (length === 0) return;
    if (length >= bestCost || barriers.some((barrier) => isBehind(world, barrier, x, y))) continue;
    const crossed = boxes.filter((box) => isCrossed(world, path, box, way, length)).length;
    const cost = length + CROSSING_COST * crossed + (Math.abs(x) >= GOAL_X ? GOAL_COST : 0);
    if (cost < bestCost) [bestCost, bestLength, best] = [cost, length, way];
  }
  Position.x[ball] = path.fromX += best[0] * bestLength;
  Position.y[ball] = path.fromY += best[1] * bestLength;
  if (Ball.wait[ball] > 0) return;
  [path.normalX, path.normalY, path.solid] = [best[0], best[1], NO_ENTITY];
  rebound(world, ball, path);
  keepProgressing(world, ball, path);
}

/** How far this way it is clear of one of the Solids that press on it, and then fits among the others. */
function lengthOut(world: World, path: Path, boxes: readonly number[], [x, y]: number[]): number {
  let length = 0;
  // Each round leaves at least one box behind for good, since they are convex.
  for (let round = 0; round <= boxes.length; round++) {
    let further = Infinity;
    for (const box of boxes) {
      shape.load(world, box, path, round === 0 ? ROOMY : SNUG);
      shape.rayX += x * length;
      shape.rayY += y * length;
      if (shape.probe().depth <= 0) continue;
      // The way out is the way in, from the far side.
      shape.rayX += x * FAR;
      shape.rayY += y * FAR;
      shape.rayDx = -x;
      shape.rayDy = -y;
      further = Math.min(further, length + (shape.cast() ? FAR - shape.entry : 0) + 0.01);
    }
    if (further === Infinity) break;
    length = further;
  }
  return length;
}

/** Whether the ball's centre would pass through the Solid itself. */
function isCrossed(world: World, path: Path, box: number, [x, y]: number[], length: number): boolean {
  shape.load(world, box, path, 0);
  shape.rayDx = x;
  shape.rayDy = y;
  return shape.cast() && shape.entry > 0 && shape.entry < length;
}

function isBehind(world: World, barrier: number, x: number, y: number): boolean {
  const { isUpright, front, line } = face.load(world, barrier);
  // A ball that rests on a wall may be a hair behind it.
  return !world.components.Barrier.oneWay[barrier] && ((isUpright ? x : y) - line) * front < -0.01;
}
