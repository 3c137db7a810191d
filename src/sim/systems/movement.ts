import { clamp, HALF_HEIGHT, TICKS_PER_SECOND } from "../court";
import { defineSystem, matchOf, type World } from "../world";

/** Moves whatever has a Position and a Velocity, in a straight line. What a ball met on the way is for `collision`. */
export const movement = defineSystem({
  name: "movement",
  queries: {
    drifting: ["Position", "Velocity", "!Rail", "!Ball"],
    paced: ["Position", "Velocity", "!Rail", "Ball"],
    railed: ["Position", "Velocity", "Rail"],
  },
  reads: ["MatchState", "Solid", "Paddle"],
  writes: ["Position"],
  run(world, { drifting, paced, railed }): void {
    const { Position, Velocity } = world.components;
    glide(world, drifting, false);
    glide(world, paced, true);
    for (const body of railed) {
      Position.y[body] += Velocity.y[body] / TICKS_PER_SECOND;
      keepInCourt(world, body);
    }
  },
});

function glide(world: World, bodies: readonly number[], isPaced: boolean): void {
  const { MatchState, Position, Velocity } = world.components;
  const seconds = (isPaced ? MatchState.ballPace[matchOf(world)] : 1) / TICKS_PER_SECOND;
  // Every loop over all balls takes its columns first and counts by index, which V8 runs fastest.
  const { x, y } = Position;
  const { x: vx, y: vy } = Velocity;
  for (let index = 0; index < bodies.length; index++) {
    const body = bodies[index];
    x[body] += vx[body] * seconds;
    y[body] += vy[body] * seconds;
  }
}

export function keepInCourt(world: World, body: number): void {
  const { Paddle, Position, Solid } = world.components;
  const limit = HALF_HEIGHT - (Paddle.halfHeight[body] || Math.min(Solid.halfHeight[body], HALF_HEIGHT));
  Position.y[body] = clamp(Position.y[body], -limit, limit);
}
