import { clamp, HALF_WIDTH, TICKS_PER_SECOND } from "../court";
import { keepInCourt, matchState } from "../state";
import { defineSystem, type World } from "../world";

export const movement = defineSystem({
  name: "movement",
  about:
    "Moves whatever has a Position and a Velocity, in a straight line. What a ball met on the way is for collision.",
  queries: {
    drifting: ["Position", "Velocity", "!Rail", "!Ball"],
    paced: ["Position", "Velocity", "!Rail", "Ball"],
    railed: ["Position", "Velocity", "Rail"],
  },
  reads: ["MatchState", "Paddle", "Solid"],
  writes: ["Position"],
  run(world, { drifting, paced, railed }): void {
    const { Position, Rail, Velocity } = world.components;
    glide(world, drifting, 1);
    glide(world, paced, matchState(world, "ballPace"));
    for (const body of railed) {
      Position.y[body] += Velocity.y[body] / TICKS_PER_SECOND;
      keepInCourt(world, body);
      if (Rail.sideways[body] === 0) continue;
      Position.x[body] = clamp(Position.x[body] + Rail.sideways[body] / TICKS_PER_SECOND, -HALF_WIDTH, HALF_WIDTH);
    }
  },
});

function glide(world: World, bodies: readonly number[], pace: number): void {
  const { Position, Velocity } = world.components;
  const seconds = pace / TICKS_PER_SECOND;
  for (const body of bodies) {
    Position.x[body] += Velocity.x[body] * seconds;
    Position.y[body] += Velocity.y[body] * seconds;
  }
}
