import { defineSystem } from "../world";

export const input = defineSystem({
  name: "input",
  about: "Hands each player's command to that player's paddle.",
  queries: { paddles: ["PaddleControl", "Paddle", "!AIControl"] },
  writes: ["PaddleControl"],
  run(world, { paddles }): void {
    const { Paddle, PaddleControl } = world.components;
    for (const paddle of paddles) PaddleControl.command[paddle] = world.commands[Paddle.side[paddle]];
  },
});
