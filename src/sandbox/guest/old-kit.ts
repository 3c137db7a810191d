import { checkName } from "../../ecs/check";
import { colour } from "../../kit/colour";
import { type Difference, kitHas } from "../../match/formats/legacy/old-kits";
import { COLOURS } from "../../sim/components";

/** For a match from an old file: the kit that loaded the source which is running, and the one that ran the match. */
export const oldKit: { ofSource?: number; ofMatch?: number } = {};

export function failIf(difference: Difference): void {
  if (kitHas(oldKit.ofSource, difference))
    throw new Error(`In the game that recorded this replay, ${difference}. So it is here too.`);
}

export function colourOfKit(name: string): number {
  if (kitHas(oldKit.ofSource, "an unknown colour is -1")) return COLOURS.indexOf(name as never);
  if (kitHas(oldKit.ofMatch, "there are only ten colours")) checkName("colour", name, COLOURS);
  return colour(name);
}
