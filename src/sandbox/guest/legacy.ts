import { checkName } from "../../ecs/check";
import { colour } from "../../kit/colour";
import { COLOURS } from "../../sim/components";

/**
 * The sandbox that recorded replays of version 3 refused some right code. A source that such a replay loads is refused in the
 * same places, or the replay would not reach its hashes.
 */

export const legacy = { isRunning: false, isVersion4: false };

export function failInVersion3(what: string): void {
  if (legacy.isRunning) throw new Error(`${what} failed in the game that recorded this replay, so it fails here too.`);
}

export const VERSION_3_KIT = { colour: (name: never): number => COLOURS.indexOf(name) };

/** Until version 5 of the replay, any colour but the ten was a fault, and so stopped the part that asked for it. */
export function colourByVersion(name: string): number {
  if (legacy.isVersion4) checkName("colour", name, COLOURS);
  return colour(name);
}
