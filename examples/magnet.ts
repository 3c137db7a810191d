import { BALLS, colour, defineFeature, lengthOf, real, sound, TICKS_PER_SECOND } from "pong-ecs";

const magnet = { Position: {}, Magnet: {}, Look: { colour: colour("pink"), size: 28, outline: 3 } };

export default defineFeature({
  name: "magnet",
  components: { Magnet: { pull: real(-5000, 5000, 1200, "units/s²"), radius: real(1, 1000, 190, "units") } },
  prefabs: { magnet },
  setUp(world): void {
    world.spawn({ ...magnet, Position: { y: 150 } });
  },
  systems: [
    {
      name: "magnet",
      about: "Pulls each ball in play toward the magnets that are near it.",
      queries: { magnets: ["Magnet", "Position"], balls: BALLS },
      reads: ["Previous"],
      writes: ["Velocity"],
      run(world, { magnets, balls }): void {
        const { Ball, Magnet, Position, Previous, Velocity } = world.components;
        for (const id of magnets) {
          for (const ball of balls) {
            const x = Position.x[id] - Position.x[ball];
            const y = Position.y[id] - Position.y[ball];
            const distance = lengthOf(x, y);
            if (Ball.wait[ball] > 0 || distance < 1 || distance > Magnet.radius[id]) continue;
            const before = lengthOf(Position.x[id] - Previous.x[ball], Position.y[id] - Previous.y[ball]);
            if (before > Magnet.radius[id]) world.emit("magnetCaught", ball, { other: id });
            const gain = Magnet.pull[id] / TICKS_PER_SECOND / distance;
            Velocity.x[ball] += x * gain;
            Velocity.y[ball] += y * gain;
          }
        }
      },
    },
  ],
  events: { magnetCaught: { sound: sound([-12, -5, 0], 0.05, 0.5, "sawtooth"), sparks: { count: 6, speed: 200 } } },
  icons: { magnet: "M4 3v9a8 8 0 0 0 16 0V3h-5v9a3 3 0 0 1-6 0V3zM4 8h5M15 8h5" },
  drawings: [
    {
      query: ["Magnet", "Position"],
      draw(pen, world, id): void {
        const closing = 1 - ((pen.seconds / 2) % 1);
        const ring = { colour: "pink", stroke: 2, opacity: 0.5 * closing } as const;
        pen.disc(pen.x, pen.y, world.components.Magnet.radius[id] * closing, ring);
        pen.icon("magnet", pen.x, pen.y);
      },
    },
  ],
});
