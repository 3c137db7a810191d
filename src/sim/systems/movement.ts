import { clamp, HALF_HEIGHT, TICKS_PER_SECOND } from "../court";
import { MATCH, type World } from "../world";

/** Moves everything in a straight line. What a ball met on the way is for `collision` to work out. */
export function move(world: World): void {
  const { MatchState, Position, Velocity } = world.components;
  for (const paddle of world.having.Paddle) {
    Position.y[paddle] += Velocity.y[paddle] / TICKS_PER_SECOND;
    keepInCourt(world, paddle);
  }
  const seconds = MatchState.ballPace[MATCH] / TICKS_PER_SECOND;
  // Every loop over all balls takes its columns first and counts by index, which V8 runs fastest.
  const { x, y } = Position;
  const { x: vx, y: vy } = Velocity;
  const balls = world.having.Ball;
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    x[ball] += vx[ball] * seconds;
    y[ball] += vy[ball] * seconds;
  }
}

export function keepInCourt(world: World, paddle: number): void {
  const { Paddle, Position } = world.components;
  const limit = HALF_HEIGHT - Paddle.halfHeight[paddle];
  Position.y[paddle] = clamp(Position.y[paddle], -limit, limit);
}
