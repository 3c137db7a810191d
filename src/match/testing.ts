import { MODES, type Options, rulesFor } from "../sim/rules";
import { Match } from "./match";

/** Helpers for the tests of matches and replays. */

export function newMatch(options: Partial<Options> = {}, seed = 1) {
  return Match.start(rulesFor({ ...(MODES[options.mode as keyof typeof MODES] ?? MODES.classic), ...options }), seed);
}

export function advance(match: Match, ticks: number, left = 0, right = 0) {
  for (let done = 0; done < ticks; done++) match.step(left, right);
  return match;
}
