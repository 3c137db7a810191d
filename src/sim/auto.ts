import { MAX_RATING } from "./components";
import type { Skill } from "./rules";
import type { World } from "./world";

/** What Auto knows of a player, and keeps between visits. */
export interface Estimate {
  readonly value: number;
  readonly shots: number;
}

/** The AI's skill and the ball's pace, for one rating. */
export interface Rung extends Skill {
  readonly serveSpeed: number;
  /** How far off the AI can aim and still return a ball, in units, as measured. The walls and its speed have a say. */
  readonly reach: number;
}

export interface AutoRules extends Estimate {
  /** How far one surprise moves the rating: at first, and at the least. It halves in `settlingShots`. */
  readonly firstStep: number;
  readonly leastStep: number;
  readonly settlingShots: number;
  /** The step when the trend is 1. It grows with the square. */
  readonly trendStep: number;
  /** Evenly spaced, from a rating of 0 to the highest. */
  readonly ladder: readonly Rung[];
}

export const NEWCOMER: Estimate = { value: 500, shots: 0 };

/** Tuned against the scripted players: see `npm run balance`. */
export const AUTO = {
  firstStep: 420,
  leastStep: 55,
  settlingShots: 25,
  trendStep: 40,
  ladder: [
    { serveSpeed: 180, aimError: 560, reactionTicks: 40, paddleSpeed: 400, placement: 0, reach: 78 },
    { serveSpeed: 260, aimError: 230, reactionTicks: 34, paddleSpeed: 480, placement: 0, reach: 67.5 },
    { serveSpeed: 340, aimError: 125, reactionTicks: 28, paddleSpeed: 580, placement: 0, reach: 62.5 },
    { serveSpeed: 450, aimError: 76, reactionTicks: 22, paddleSpeed: 720, placement: 0, reach: 61 },
    { serveSpeed: 580, aimError: 48, reactionTicks: 16, paddleSpeed: 950, placement: 0.1, reach: 60.5 },
    { serveSpeed: 740, aimError: 30, reactionTicks: 10, paddleSpeed: 1300, placement: 0.25, reach: 60 },
    { serveSpeed: 950, aimError: 16, reactionTicks: 5, paddleSpeed: 1800, placement: 0.4, reach: 60 },
  ],
};

export function rungAt({ ladder }: Pick<AutoRules, "ladder">, rating: number): Rung {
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

/** What the match has made of its estimate, if it is against Auto. */
export function estimateIn({ having, components: { Rating } }: World): Estimate | undefined {
  const paddle = having.Rating.at(0);
  return paddle === undefined ? undefined : { value: Rating.value[paddle], shots: Rating.shots[paddle] };
}
