import { COLOURS } from "../../sim/components";

/**
 * The sandbox that recorded replays of version 3 refused some right code. A text that such a replay loads is refused in the
 * same places, or the replay would not reach its hashes.
 */

export const legacy = { isRunning: false };

export function failInVersion3(what: string): void {
  if (legacy.isRunning) throw new Error(`${what} failed in the game that recorded this replay, so it fails here too.`);
}

export const VERSION_3_KIT = { colour: (name: never): number => COLOURS.indexOf(name) };
