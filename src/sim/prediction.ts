import { FACE_REACH, HALF_WIDTH, outward, WALL_Y } from "./court";
import { NO_ENTITY, type World } from "./world";

/** What the AI, the scripted players and the debugger's overlays know about where a ball is going. */

/** Seconds until a ball reaches a paddle at its present velocity; Infinity if it is waiting or has passed. */
export function timeToArrive(world: World, ball: number, paddle: number): number {
  const { Ball, Paddle, Position, Velocity } = world.components;
  const toGoal = outward(Paddle.side[paddle]);
  const distance = toGoal * (Position.x[paddle] - Position.x[ball]);
  const approach = toGoal * Velocity.x[ball];
  if (Ball.wait[ball] > 0 || approach === 0) return Infinity;
  if (approach > 0) return distance < 0 ? Infinity : distance / approach;
  const toFarEdge = Math.abs(HALF_WIDTH + toGoal * Position.x[ball]);
  return (Math.abs(distance) + 2 * toFarEdge) / -approach;
}

/** The ball that will reach a paddle first, or NO_ENTITY. */
export function firstToArrive(world: World, paddle: number): number {
  let first = NO_ENTITY;
  let soonest = Infinity;
  for (const ball of world.having.Ball) {
    const time = timeToArrive(world, ball, paddle);
    // Ties go to the lower id, because the order of the list means nothing.
    if (time < soonest || (time === soonest && ball < first)) {
      soonest = time;
      first = ball;
    }
  }
  return first;
}

export function isApproaching(world: World, ball: number, paddle: number): boolean {
  return outward(world.components.Paddle.side[paddle]) * world.components.Velocity.x[ball] > 0;
}

/** The height at which an approaching ball will meet a paddle's face, after any wall bounces. */
export function interceptY(world: World, ball: number, paddle: number): number {
  const { Position, Velocity } = world.components;
  const distance = Math.max(Math.abs(Position.x[paddle] - Position.x[ball]) - FACE_REACH, 0);
  return foldBetweenWalls(Position.y[ball] + (Velocity.y[ball] * distance) / Math.abs(Velocity.x[ball]));
}

/** Where a ball ends up that would be at this height if there were no walls. */
export function foldBetweenWalls(y: number): number {
  const period = 4 * WALL_Y;
  const phase = y + WALL_Y - period * Math.floor((y + WALL_Y) / period);
  return WALL_Y - Math.abs(phase - 2 * WALL_Y);
}
