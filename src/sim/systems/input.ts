import { SIDES } from "../court";
import { isAI, PADDLES, type World } from "../world";

/** Hands each player's command to that player's paddle. */
export function readInput(world: World): void {
  const { PaddleControl } = world.components;
  for (const side of SIDES) {
    if (!isAI(world, side)) PaddleControl.command[PADDLES[side]] = world.commands[side];
  }
}
