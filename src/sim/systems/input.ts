import { defineSystem } from "../world";

/** Hands each player's command to that player's paddle. */
export const input = defineSystem({
  name: "input",
  queries: { paddles: ["PaddleControl", "Paddle", "!AIControl"] },
  reads: [],
  writes: ["PaddleControl"],
  run(world, { paddles }): void {
    const { Paddle, PaddleControl } = world.components;
    for (const paddle of paddles) PaddleControl.command[paddle] = world.commands[Paddle.side[paddle]];
  },
});
