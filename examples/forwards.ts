import { colour, defineFeature, LEFT, outward, paddleOf, real, SIDES, sound } from "pong-ecs";

/** A second bat for each side, nearer to the net. */
export default defineFeature({
  name: "forwards",
  components: { Forward: { pace: real(0, 10, 1, "× its paddle's") } },
  kinds: { forward: "Forward" },
  setUp(world): void {
    for (const side of SIDES) {
      world.spawn({
        Position: { x: outward(side) * 200 },
        Velocity: {},
        Rail: {},
        PaddleControl: {},
        Solid: { halfWidth: 7.5, halfHeight: 35 },
        Zones: {},
        Owner: { side },
        Forward: {},
        Look: { colour: colour(side === LEFT ? "left" : "right"), bevel: 5, glow: 18 },
      });
    }
  },
  systems: [
    {
      name: "forwards",
      about: "Gives each forward the command that its side's paddle has, for steering to obey.",
      after: "ai",
      queries: { forwards: ["Forward", "Owner", "PaddleControl"] },
      writes: ["PaddleControl"],
      run(world, { forwards }): void {
        const { Forward, Owner, PaddleControl } = world.components;
        const { command, jumps, speed, speedFactor } = PaddleControl;
        for (const forward of forwards) {
          for (const field of [command, jumps, speedFactor]) field[forward] = field[paddleOf(Owner.side[forward])];
          speed[forward] = speed[paddleOf(Owner.side[forward])] * Forward.pace[forward];
        }
      },
    },
  ],
  passes: {
    Forward: ({ components: { Ball, Owner } }, ball, forward): boolean => Ball.lastHit[ball] === Owner.side[forward],
  },
  events: { blockHit: { with: "Forward", sound: sound([7], 0.09, 0.9), sparks: { count: 9, speed: 420 } } },
});
