import { buttonsIn, moveIn } from "../command";
import { defineSystem, type World } from "../world";

export const input = defineSystem({
  name: "input",
  about: "Hands each player's command to that player's paddle.",
  queries: { paddles: ["PaddleControl", "Paddle", "!AIControl"] },
  writes: ["PaddleControl"],
  run(world, { paddles }): void {
    for (const paddle of paddles) handOverCommand(world, paddle);
  },
});

export function handOverCommand(world: World, paddle: number): void {
  const { Paddle, PaddleControl } = world.components;
  const command = world.commands[Paddle.side[paddle]];
  world.isCommandUsed[Paddle.side[paddle]] = true;
  PaddleControl.command[paddle] = moveIn(command);
  PaddleControl.held[paddle] = buttonsIn(command);
}
