import { BALLS, defineFeature, TICKS_PER_SECOND } from "pong-ecs";

// Change this, and run it again.
const PULL = 500;

export default defineFeature({
  name: "gravity",
  systems: [
    {
      name: "gravity",
      about: "Pulls each ball in play toward the floor.",
      queries: { balls: BALLS },
      writes: ["Velocity"],
      run(world, { balls }): void {
        const { Ball, Velocity } = world.components;
        for (const ball of balls) {
          if (Ball.wait[ball] > 0) continue;
          Velocity.y[ball] -= PULL / TICKS_PER_SECOND;
        }
      },
    },
  ],
});
