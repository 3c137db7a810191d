import { BALLS, defineFeature } from "pong-ecs";

export default defineFeature({
  name: "mine",
  systems: [
    {
      name: "mine",
      queries: { balls: BALLS },
      // This runs 120 times a second. Type "world." to see what it can do.
      run(world, { balls }): void {
        const { Position } = world.components;
        for (const ball of balls) {
          if (world.tick % 120 === 0) console.log("A ball is at", Position.x[ball]);
        }
      },
    },
  ],
});
