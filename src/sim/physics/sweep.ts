import { NO_ENTITY } from "../../ecs/ids";
import { NOBODY } from "../court";
import type { WorldReader } from "../state";
import { radiusOfBall } from "../state";
import type { World } from "../world";
import type { Bounds } from "./broad-phase";
import { castRay, type Face, shapeOf } from "./shape";

/** What is left of one ball's path in this tick. Times are shares of the tick. */
export interface Path {
  readonly ball: number;
  readonly fromX: number;
  readonly fromY: number;
  /** How far it would go in a whole tick. */
  readonly dx: number;
  readonly dy: number;
  readonly elapsed: number;
}

/** The first Solid on a path, and the time until it is met. With none, NO_ENTITY and the rest of the tick. */
export interface Impact {
  readonly solid: number;
  readonly time: number;
}

export function firstImpact(world: World, path: Path, solids: readonly Bounds[]): Impact {
  let time = Math.max(1 - path.elapsed, 0);
  let first = NO_ENTITY;
  // Half a unit more than the path can need, so that rounding here never hides a contact.
  const left = path.fromX + Math.min(path.dx * time, 0) - 0.5;
  const right = path.fromX + Math.max(path.dx * time, 0) + 0.5;
  const bottom = path.fromY + Math.min(path.dy * time, 0) - 0.5;
  const top = path.fromY + Math.max(path.dy * time, 0) + 0.5;
  for (const bounds of solids) {
    if (right < bounds.left || left > bounds.right || top < bounds.bottom || bottom > bounds.top) continue;
    const { solid, face } = bounds;
    const entry = face ? timeToBarrier(world, path, solid, face) : timeToBox(world, path, solid);
    if (entry > time || (entry === time && !winsTie(world, solid, first))) continue;
    if (!face && !stops(world, path.ball, solid)) continue;
    time = entry;
    first = solid;
  }
  return { solid: first, time };
}

function timeToBarrier(world: World, path: Path, barrier: number, { isUpright, front, line }: Face): number {
  const from = isUpright ? path.fromX : path.fromY;
  const step = isUpright ? path.dx : path.dy;
  if ((from - line) * front < 0) return world.components.Barrier.oneWay[barrier] ? Infinity : 0;
  return step * front >= 0 ? Infinity : (line - from) / step;
}

/** Seen from the moving box, the ball's centre is a ray. */
function timeToBox(world: World, { ball, fromX, fromY, dx, dy, elapsed }: Path, box: number): number {
  const { Position, Previous } = world.components;
  const shape = shapeOf(world, box, elapsed, radiusOfBall(world, ball));
  const shiftX = Position.x[box] - Previous.x[box];
  const shiftY = Position.y[box] - Previous.y[box];
  return castRay(shape, fromX - shape.centreX, fromY - shape.centreY, dx - shiftX, dy - shiftY);
}

/** A paddle stops every ball. Any other box lets one by that waits for its serve, or that the game says may pass. */
function stops(world: World, ball: number, box: number): boolean {
  return world.has(box, "Paddle") || !(world.components.Ball.wait[ball] > 0 || world.passes(ball, box));
}

export function ownerOf(world: WorldReader, solid: number): number {
  const { Owner, Paddle } = world.components;
  if (world.has(solid, "Paddle")) return Paddle.side[solid];
  return world.has(solid, "Owner") ? Owner.side[solid] : NOBODY;
}

/** Ties go by owner, then to a box over a barrier, then to the higher id. */
function winsTie(world: World, solid: number, other: number): boolean {
  const rankOf = (each: number): number => 2 * ownerOf(world, each) - Number(world.has(each, "Barrier"));
  return other === NO_ENTITY || (rankOf(solid) - rankOf(other) || solid - other) > 0;
}
