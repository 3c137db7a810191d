import type { Stores } from "../ecs/world";
import { goToHeight, isGoTo, pushShare } from "./command";
import type { Components } from "./components";
import { LEFT, RIGHT } from "./court";
import { paddleOf } from "./state";

/** A side's move: keys and sticks give a push from -1 (down) to 1 (up), and a mouse, a finger or the AI a height. */
export type Steering =
  { readonly push: number; readonly y?: undefined } | { readonly y: number; readonly push?: undefined };

export function steeringOf({ PaddleControl }: Stores<Components>, side: number): Steering {
  if (side !== LEFT && side !== RIGHT) throw new RangeError("Give a side, LEFT or RIGHT.");
  const command = PaddleControl.command[paddleOf(side)];
  return isGoTo(command) ? { y: goToHeight(command) } : { push: pushShare(command) };
}
