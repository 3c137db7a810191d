import type { Skill } from "../sim/rules";

/** An AI of any strength between the fixed difficulties, and beyond them, from one number. */

export const MAX_RATING = 3000;

/** The AI's skill and the ball's pace, for one rating. */
export interface Rung extends Skill {
  readonly serveSpeed: number;
  /** How far off the AI can aim and still return a ball, in units, as measured. The walls and its speed have a say. */
  readonly reach: number;
}

/** The rungs are evenly spaced, from a rating of 0 to the highest. */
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

/** What Auto knows of a player, and keeps between visits. */
export interface Estimate {
  readonly value: number;
  readonly shots: number;
}

export interface AutoRules extends Estimate {
  /** How far one surprise moves the rating: at first, and at the least. It halves in `settlingShots`. */
  readonly firstStep: number;
  readonly leastStep: number;
  readonly settlingShots: number;
  /** The step when the trend is 1. It grows with the square. */
  readonly trendStep: number;
  readonly ladder: readonly Rung[];
}

declare module "../sim/rules" {
  interface Rules {
    /** Against Auto. */
    readonly auto?: AutoRules;
  }
}
