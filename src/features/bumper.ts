import { colour, defineFeature, sound } from "pong-ecs";

/** A Solid that kicks the ball away. Plain Pong's `collision` does the work. */
export default defineFeature({
  name: "bumper",
  prefabs: {
    bumper: {
      Position: {},
      Solid: { halfWidth: 34, halfHeight: 34, rounding: 34 },
      Kick: {},
      Look: { colour: colour("pink"), glow: 18, outline: 5 },
    },
  },
  kinds: { bumper: "Kick" },
  events: { blockHit: { with: "Kick", sound: sound([3, 15], 0.04, 0.8, "sine"), sparks: { count: 10, speed: 340 } } },
  drawings: [
    {
      query: ["Kick", "Solid", "Look", "Position", "!Paddle"],
      // A core that swells when it kicks.
      draw(pen, { components: { Solid } }, id): void {
        pen.disc(pen.x, pen.y, Math.min(Solid.halfWidth[id], Solid.halfHeight[id]) * (0.45 + 0.4 * pen.recoil));
      },
    },
  ],
});
