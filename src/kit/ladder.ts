import type { Rung } from "../sim/rules";

/** An AI of any strength between the fixed difficulties, and beyond them, from one number. */

/** The top of Auto's ladder. @internal */
export const MAX_RATING = 3000;

/** The rungs are evenly spaced, from a rating of 0 to the highest. @internal */
export function rungAt(ladder: readonly Rung[], rating: number): Rung {
  const height = (rating / MAX_RATING) * (ladder.length - 1);
  const below = Math.min(Math.floor(height), ladder.length - 2);
  const between = (key: keyof Rung): number =>
    ladder[below][key] + (ladder[below + 1][key] - ladder[below][key]) * (height - below);
  return {
    serveSpeed: between("serveSpeed"),
    reach: between("reach"),
    reactionTicks: Math.round(between("reactionTicks")),
    aimError: between("aimError"),
    placement: between("placement"),
    paddleSpeed: between("paddleSpeed"),
  };
}
