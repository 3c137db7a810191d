import { defineFeature, TICKS_PER_SECOND, whole } from "pong-ecs";

/** A body that goes to and fro. */
export default defineFeature({
  name: "patrol",
  components: {
    /** The body turns back each time that `ticksLeft` runs out. */
    Patrol: { legTicks: whole(1, 1e9, 240, "ticks"), ticksLeft: whole(1, 1e9, 120, "ticks") },
  },
  prefabs: {
    movingBlock: {
      Position: {},
      Velocity: { y: 120 },
      Patrol: {},
      Solid: { halfWidth: 14, halfHeight: 60 },
      Look: { bevel: 14 },
    },
  },
  systems: [
    {
      name: "patrol",
      about: "Sends each patrolling body back the way that it came, at the end of its leg.",
      queries: { bodies: ["Patrol", "Velocity"] },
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
    },
  ],
  // Whatever patrols is still what it was.
  kinds: {},
  drawings: [
    {
      query: ["Patrol", "Velocity", "Look", "Position"],
      // The line that it runs along, with a stop at each end.
      draw(pen, { components: { Patrol, Position, Velocity } }, id): void {
        const [from, to] = [Patrol.ticksLeft[id] - Patrol.legTicks[id], Patrol.ticksLeft[id]].map((ticks) => ({
          x: Position.x[id] + (Velocity.x[id] * ticks) / TICKS_PER_SECOND,
          y: Position.y[id] + (Velocity.y[id] * ticks) / TICKS_PER_SECOND,
        }));
        pen.line(from.x, from.y, to.x, to.y, 3, { opacity: 0.35 });
        for (const { x, y } of [from, to]) pen.disc(x, y, 5, { opacity: 0.6 });
      },
    },
  ],
});
