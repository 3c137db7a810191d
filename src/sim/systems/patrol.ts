import { defineSystem } from "../world";

/** Sends each patrolling body back the way that it came, at the end of its leg. */
export const patrol = defineSystem({
  name: "patrol",
  queries: { bodies: ["Patrol", "Velocity"] },
  reads: [],
  writes: ["Patrol", "Velocity"],
  run(world, { bodies }): void {
    const { Patrol, Velocity } = world.components;
    for (const body of bodies) {
      if (--Patrol.ticksLeft[body] > 0) continue;
      Patrol.ticksLeft[body] = Patrol.legTicks[body];
      Velocity.x[body] *= -1;
      Velocity.y[body] *= -1;
    }
  },
});
