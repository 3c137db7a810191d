import { NO_ENTITY } from "../../ecs/entities";
import { select } from "../../ecs/world";
import { FACE_REACH, HALF_WIDTH, outward, WALL_Y } from "../court";
import { BALLS, type World } from "../world";

/** What the AI, the scripted players and the debugger's overlays know about where a ball is going. */

/** Finite, so that it can be multiplied by a speed of zero. */
const NEVER_SECONDS = 1e12;
/** A second result, handed back this way because returning a pair would make garbage every tick. */
const arrival = { seconds: NEVER_SECONDS };

/** Seconds until a ball reaches a paddle at its present velocity; Infinity if it is waiting or has passed. */
export function timeToArrive(world: World, ball: number, paddle: number): number {
  return firstAmong(world, [ball], paddle) === NO_ENTITY ? Infinity : arrival.seconds;
}

/** The ball that will reach a paddle first, or NO_ENTITY. */
export function firstToArrive(world: World, paddle: number): number {
  return firstAmong(world, select(world, BALLS), paddle);
}

/** Also leaves that ball's time in `arrival`. */
function firstAmong(world: World, balls: readonly number[], paddle: number): number {
  const { Ball, Paddle, Position, Velocity } = world.components;
  const { x } = Position;
  const { x: vx } = Velocity;
  const toGoal = outward(Paddle.side[paddle]);
  const paddleX = x[paddle];
  let first = NO_ENTITY;
  let soonest = NEVER_SECONDS;
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    const distance = Math.abs(paddleX - x[ball]);
    const speed = Math.abs(vx[ball]);
    // Most of a crowd could not arrive in twice the best time so far, even flying straight.
    if (distance > 2 * soonest * speed) continue;
    const isReceding = toGoal * vx[ball] < 0;
    const hasPassed = !isReceding && toGoal * (x[ball] - paddleX) > 0;
    if (hasPassed || Ball.wait[ball] > 0) continue;
    const toFarEdge = Math.abs(HALF_WIDTH + toGoal * x[ball]);
    const time = (distance + (isReceding ? 2 * toFarEdge : 0)) / speed;
    // Ties go to the lower id, because the order of the list means nothing.
    if (time < soonest || (time === soonest && ball < first)) {
      soonest = time;
      first = ball;
    }
  }
  arrival.seconds = soonest;
  return first;
}

export function isApproaching(world: World, ball: number, paddle: number): boolean {
  return outward(world.components.Paddle.side[paddle]) * world.components.Velocity.x[ball] > 0;
}

/** The height at which an approaching ball will meet a paddle's face, after any wall bounces. */
export function interceptY(world: World, ball: number, paddle: number): number {
  findIntercept(world, ball, paddle);
  return aim.height;
}

/** Where `findIntercept` leaves its result, since returning a fraction makes garbage. */
export const aim = { height: 0.5 };

export function findIntercept(world: World, ball: number, paddle: number): void {
  const { Position, Velocity } = world.components;
  const distance = Math.max(Math.abs(Position.x[paddle] - Position.x[ball]) - FACE_REACH, 0);
  aim.height = Position.y[ball] + (Velocity.y[ball] * distance) / Math.abs(Velocity.x[ball]);
  foldBetweenWalls(aim);
}

/** Moves a height that takes no notice of the walls to where their bounces would bring it. */
export function foldBetweenWalls(place: { height: number }): void {
  const period = 4 * WALL_Y;
  const phase = place.height + WALL_Y - period * Math.floor((place.height + WALL_Y) / period);
  place.height = WALL_Y - Math.abs(phase - 2 * WALL_Y);
}
