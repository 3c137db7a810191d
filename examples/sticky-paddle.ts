import { clamp, defineFeature, real, sound, WALL_Y, whole } from "pong-ecs";

const speed = real(-1e6, 1e6, 0, "units/s");

/** A power-up: the collector's paddle holds each ball for a moment, and can carry it before it flies on. */
export default defineFeature({
  name: "stickyPaddle",
  components: {
    Sticky: { ticksLeft: whole(0, 1e9, 0, "ticks") },
    /** On a ball that is held: by what, how far above its centre, and the velocity that it will leave with. */
    Stuck: {
      to: whole(0, 1e9, 0, "id"),
      above: real(-1e6, 1e6, 0, "units"),
      x: speed,
      y: speed,
      ticksLeft: whole(0, 1e9, 0, "ticks"),
    },
  },
  tuning: { glue: { holdTicks: whole(1, 600, 72, "ticks") } },
  powerUps: {
    sticky: {
      label: "Sticky",
      timer: ["Sticky", "ticksLeft"],
      icon: "M12 2c4 6 7 9 7 13a7 7 0 0 1-14 0c0-4 3-7 7-13zM9 15a3 3 0 0 0 3 3",
    },
  },
  systems: [
    {
      name: "sticky",
      about: "Holds a ball that has hit a sticky paddle, carries it along, and lets it go.",
      after: "collision",
      queries: { held: ["Stuck", "Position", "Velocity"] },
      reads: ["Sticky"],
      writes: ["Stuck", "Position", "Velocity"],
      run(world, { held }): void {
        const { Position, Sticky, Stuck, Velocity } = world.components;
        for (const ball of held) {
          Position.y[ball] = clamp(Position.y[Stuck.to[ball]] + Stuck.above[ball], -WALL_Y, WALL_Y);
          if (--Stuck.ticksLeft[ball] > 0) continue;
          Velocity.x[ball] = Stuck.x[ball];
          Velocity.y[ball] = Stuck.y[ball];
          world.detach(ball, "Stuck");
        }
        for (const { type, entity: ball, other: paddle } of world.events) {
          if (type !== "paddleHit" || Sticky.ticksLeft[paddle] === 0) continue;
          const above = Position.y[ball] - Position.y[paddle];
          const ticksLeft = world.rules.glue.holdTicks;
          world.attach(ball, "Stuck", { to: paddle, above, x: Velocity.x[ball], y: Velocity.y[ball], ticksLeft });
          Velocity.x[ball] = Velocity.y[ball] = 0;
          world.emit("ballStuck", ball);
        }
      },
    },
  ],
  events: { ballStuck: { sound: sound([-5, -17], 0.05, 0.7, "sine") } },
  drawings: [
    {
      query: ["Sticky", "Solid", "Position"],
      onTop: true,
      draw(pen, { components: { Solid, Sticky } }, id): void {
        if (Sticky.ticksLeft[id] === 0) return;
        pen.box(pen.x, pen.y, Solid.halfWidth[id] + 3, Solid.halfHeight[id] + 3, {
          colour: "lime",
          stroke: 3,
          rounding: 8,
        });
      },
    },
  ],
});
