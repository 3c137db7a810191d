import type { Stores } from "../ecs/world";
import type { Components } from "./components";
import { LEFT, RIGHT } from "./court";
import { paddleOf } from "./state";

/** One of the up to three buttons that a match's features declare. Its place in their list is its bit in a command. */
export interface Button {
  readonly name: string;
  readonly label: string;
}

/** The bits of the buttons with these names. */
export function bitsOf(buttons: readonly Button[], names: readonly string[]): number {
  let bits = 0;
  for (const name of names) {
    const place = buttons.findIndex((button) => button.name === name);
    if (place < 0) {
      const valid = buttons.map((button) => button.name).join(", ");
      const advice = valid ? `Valid names: ${valid}.` : `Declare it: buttons: { ${name}: "Its label" }.`;
      throw new RangeError(`Unknown button "${name}". ${advice}`);
    }
    bits |= 1 << place;
  }
  return bits;
}

type ButtonReader = { readonly components: Stores<Components>; readonly game: { readonly buttons: readonly Button[] } };

export function isHeld(world: ButtonReader, side: number, name: string): boolean {
  if (side !== LEFT && side !== RIGHT) throw new RangeError(`Give a side, LEFT or RIGHT, and then a button's name.`);
  return (world.components.PaddleControl.held[paddleOf(side)] & bitsOf(world.game.buttons, [name])) !== 0;
}

export function isPressed(world: ButtonReader, side: number, name: string): boolean {
  const { heldBefore } = world.components.PaddleControl;
  return isHeld(world, side, name) && (heldBefore[paddleOf(side)] & bitsOf(world.game.buttons, [name])) === 0;
}
