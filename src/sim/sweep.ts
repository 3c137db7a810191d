import { BALL_RADIUS, FACE_REACH, outward, PADDLE_HALF_WIDTH, SHIELD_X, WALL_Y } from "./court";
import type { World } from "./world";

export type Obstacle = "nothing" | "wall" | "paddle" | "shield";

/**
 * What is left of one ball's path in this tick, and the first thing found on it so far.
 * Times are shares of the tick. The sweeps below each shorten `impact` if they find something sooner.
 */
export class Path {
  /** Not `x` and `y`: V8 can confuse those with Position's, and then boxes every read. */
  fromX = 0;
  fromY = 0;
  /** How far it would go in a whole tick. */
  dx = 0;
  dy = 0;
  elapsed = 0;
  /** The time from `elapsed` until it meets `obstacle`. */
  impact = 0;
  obstacle: Obstacle = "nothing";
  /** The paddle that it meets, or whose shield it meets. */
  paddle = 0;
  /** Where on that paddle: 1 at the top of its face, -1 at the bottom. */
  offset = 0;
}

export function sweepWalls(path: Path): void {
  const isOutside = Math.abs(path.fromY) > WALL_Y;
  if (!isOutside && path.dy === 0) return;
  const time = isOutside ? 0 : (Math.sign(path.dy) * WALL_Y - path.fromY) / path.dy;
  if (time > path.impact) return;
  path.impact = time;
  path.obstacle = "wall";
}

export function sweepShield(world: World, path: Path, paddle: number): void {
  const toGoal = outward(world.components.Paddle.side[paddle]);
  if (path.dx * toGoal <= 0) return;
  const time = (toGoal * (SHIELD_X - BALL_RADIUS) - path.fromX) / path.dx;
  if (time < 0 || time > path.impact) return;
  path.impact = time;
  path.obstacle = "shield";
  path.paddle = paddle;
}

/**
 * Seen from the moving paddle, the ball's centre is a ray, and the paddle is a box grown by the
 * ball: with round corners for a circle and sharp ones for a square. A ball inside it hits at once.
 */
export function sweepPaddle(world: World, path: Path, paddle: number): void {
  const { Paddle, Position, Previous } = world.components;
  const x = path.fromX - Position.x[paddle];
  const dx = path.dx;
  if (Math.abs(x) > FACE_REACH + Math.abs(dx)) return;
  const paddleDy = Position.y[paddle] - Previous.y[paddle];
  const y = path.fromY - (Previous.y[paddle] + paddleDy * path.elapsed);
  const dy = path.dy - paddleDy;
  const halfHeight = Paddle.halfHeight[paddle];
  const reachY = halfHeight + BALL_RADIUS;

  // Dividing by zero gives the infinities that a parallel ray needs, or NaN for one that only grazes.
  const left = (-FACE_REACH - x) / dx;
  const right = (FACE_REACH - x) / dx;
  const bottom = (-reachY - y) / dy;
  const top = (reachY - y) / dy;
  const entry = Math.max(Math.min(left, right), Math.min(bottom, top), 0);
  const exit = Math.min(Math.max(left, right), Math.max(bottom, top));
  if (!(entry < exit && entry <= path.impact)) return;

  const entryX = x + dx * entry;
  const entryY = y + dy * entry;
  const isAtCorner = Math.abs(entryX) > PADDLE_HALF_WIDTH && Math.abs(entryY) > halfHeight;
  let detour = 0;
  if (isAtCorner && world.rules.shape === "circle") {
    // The box's corner is cut round, so the ray goes on to that arc, or misses it.
    const fromCornerX = entryX - Math.sign(entryX) * PADDLE_HALF_WIDTH;
    const fromCornerY = entryY - Math.sign(entryY) * halfHeight;
    const clearance = fromCornerX * fromCornerX + fromCornerY * fromCornerY - BALL_RADIUS * BALL_RADIUS;
    const closing = -(fromCornerX * dx + fromCornerY * dy);
    const speedSquared = dx * dx + dy * dy;
    const discriminant = closing * closing - speedSquared * clearance;
    if (clearance > 0 && (closing <= 0 || discriminant < 0)) return;
    if (clearance > 0) detour = (closing - Math.sqrt(discriminant)) / speedSquared;
  }
  if (entry + detour > path.impact) return;
  path.impact = entry + detour;
  path.obstacle = "paddle";
  path.paddle = paddle;
}
