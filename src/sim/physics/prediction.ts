import { NO_ENTITY } from "../../ecs/ids";
import { BALL_RADIUS, HALF_HEIGHT, HALF_WIDTH, outward, PADDLE_HALF_WIDTH } from "../court";
import type { WorldReader } from "../state";
import { BALLS, matchState, radiusOfBall } from "../state";

/** What the AI, the scripted players and the debugger's overlays know about where a ball is going. */

/** Finite, so that it can be multiplied by a speed of zero. */
const NEVER_SECONDS = 1e12;
/** The ball speed at which the pressure is 1. Faster balls are harder, so rallies end. */
const REFERENCE_SPEED = 1000;
/** The rally that is as hard as that speed. Once a ball's speed is capped, only this ends a rally. */
const REFERENCE_RALLY = 10;

/** Seconds until a ball reaches a paddle at its present velocity; Infinity if it is waiting or has passed. */
export function timeToArrive(world: WorldReader, ball: number, paddle: number): number {
  const { Ball, Paddle, Position, Velocity } = world.components;
  const toGoal = outward(Paddle.side[paddle]);
  const isReceding = toGoal * Velocity.x[ball] < 0;
  const hasPassed = !isReceding && toGoal * (Position.x[ball] - Position.x[paddle]) > 0;
  if (hasPassed || Ball.wait[ball] > 0) return Infinity;
  const detour = isReceding ? 2 * Math.abs(HALF_WIDTH + toGoal * Position.x[ball]) : 0;
  const seconds = (Math.abs(Position.x[paddle] - Position.x[ball]) + detour) / Math.abs(Velocity.x[ball]);
  return seconds < NEVER_SECONDS ? seconds : Infinity;
}

/** The ball that will reach a paddle first, or NO_ENTITY. @internal */
export function firstToArrive(world: WorldReader, paddle: number, balls = world.query(...BALLS)): number {
  const { x } = world.components.Position;
  const { x: vx } = world.components.Velocity;
  const paddleX = x[paddle];
  let first = NO_ENTITY;
  let soonest = NEVER_SECONDS;
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    // Most of a crowd could not arrive in twice the best time so far, even flying straight.
    if (Math.abs(paddleX - x[ball]) > 2 * soonest * Math.abs(vx[ball])) continue;
    const seconds = timeToArrive(world, ball, paddle);
    if (seconds >= soonest) continue;
    soonest = seconds;
    first = ball;
  }
  return first;
}

export function isApproaching(world: WorldReader, ball: number, paddle: number): boolean {
  return outward(world.components.Paddle.side[paddle]) * world.components.Velocity.x[ball] > 0;
}

/** The height at which an approaching ball will meet a paddle's face, after any wall bounces. */
export function interceptY(world: WorldReader, ball: number, paddle: number): number {
  const { Position, Velocity } = world.components;
  const radius = radiusOfBall(world, ball);
  const distance = Math.max(Math.abs(Position.x[paddle] - Position.x[ball]) - (PADDLE_HALF_WIDTH + radius), 0);
  return foldBetweenWalls(Position.y[ball] + (Velocity.y[ball] * distance) / Math.abs(Velocity.x[ball]), radius);
}

/** Reflects a height off the walls until it is inside the court. */
export function foldBetweenWalls(height: number, radius = BALL_RADIUS): number {
  const wallY = HALF_HEIGHT - radius;
  const period = 4 * wallY;
  const phase = height + wallY - period * Math.floor((height + wallY) / period);
  return wallY - Math.abs(phase - 2 * wallY);
}

/** How hard a ball is. It scales the AI's error. Ratings rest on it too, so replays hold it fixed. @internal */
export function pressureOf(world: WorldReader, ball: number): number {
  const { Velocity } = world.components;
  const speed = Math.abs(Velocity.x[ball]) + Math.abs(Velocity.y[ball]);
  return Math.max(speed / REFERENCE_SPEED, matchState(world, "rally") / REFERENCE_RALLY);
}
