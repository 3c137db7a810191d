import type { AnyPrefab } from "./components";
import { LEFT, RIGHT, type Side, TICKS_PER_SECOND } from "./court";
import type { Level } from "./levels";

export const MODE_NAMES = ["classic", "levels", "versus", "arcade", "watch"] as const;
export const DIFFICULTIES = ["easy", "normal", "hard", "expert"] as const;
/** The four fixed ones, and the one that adapts. */
export const AI_LEVELS = ["auto", ...DIFFICULTIES] as const;
export const BOUNCES = ["zones", "ratio"] as const;
export const SHAPES = ["circle", "square"] as const;

export type ModeName = (typeof MODE_NAMES)[number];
export type Difficulty = (typeof DIFFICULTIES)[number];
export type AILevel = (typeof AI_LEVELS)[number];
/** In a game for one, the right side is nobody's. */
export type Seat = "player" | "nobody" | AILevel;

/** A game's options, with who plays each side. */
export interface Options {
  readonly mode: ModeName | "custom" | "online" | "tour";
  readonly left: Seat;
  readonly right: Seat;
  readonly bounce: (typeof BOUNCES)[number];
  /** 0 is endless. */
  readonly winningScore: number;
  readonly balls: number;
  readonly shape: (typeof SHAPES)[number];
  readonly levels: boolean;
  /** The name of a built-in court. With none, the court is empty. */
  readonly court?: string;
  /** The two of the features' options that modes and stages set. Any other is here too, under its own key. */
  readonly powerUps: boolean;
  readonly spin?: boolean;
}

export interface Skill {
  readonly reactionTicks: number;
  /** The widest miss, in units, at a ball that travels 1000 units a second. */
  readonly aimError: number;
  /** How far from its centre it tries to hit, as a share of half the paddle. */
  readonly placement: number;
  readonly paddleSpeed: number;
}

/** Tuned against the scripted players: see `npm run balance`. */
export const SKILLS: Record<Difficulty, Skill> = {
  easy: { reactionTicks: 40, aimError: 72, placement: 0, paddleSpeed: 380 },
  normal: { reactionTicks: 30, aimError: 46, placement: 0, paddleSpeed: 500 },
  hard: { reactionTicks: 22, aimError: 22, placement: 0.35, paddleSpeed: 620 },
  expert: { reactionTicks: 14, aimError: 18, placement: 0.4, paddleSpeed: 720 },
};

export const TUNING = {
  paddleSpeed: 720,
  serveSpeed: 576,
  serveDelayTicks: TICKS_PER_SECOND,
  zones: { gain: 1.07, maxSpeed: 1500 },
  /** A served ball's rated speed is `ratedFactor` times its speed, since a ratio bounce sheds up to 29%. */
  ratio: { ratedFactor: 1.7, gain: 1.1, maxSpeed: 3000 },
};

/** The AI's skill and the ball's pace, for one rating. */
export interface Rung extends Skill {
  readonly serveSpeed: number;
  /** How far off the AI can aim and still return a ball, in units, as measured. The walls and its speed have a say. */
  readonly reach: number;
}

/** What Auto knows of a player, and keeps between visits. */
export interface Estimate {
  readonly value: number;
  readonly shots: number;
  /** In a game other than Classic, whose ladder it borrows: how much easier each rung is made, so that the points come out even. */
  readonly slack?: number;
}

export interface AutoRules extends Estimate {
  /** How far one surprise moves the rating: at first, and at the least. The step halves in `settlingShots`. */
  readonly firstStep: number;
  readonly leastStep: number;
  readonly settlingShots: number;
  /** The step when the trend is 1. It grows with the square. */
  readonly trendStep: number;
  readonly ladder: readonly Rung[];
}

/** Every value that a match depends on. A replay carries its own copy, so retuning cannot change it. */
export interface Rules extends Options, Readonly<typeof TUNING> {
  /** By side. A player's side has one too, for when the AI takes that seat. */
  readonly skills: readonly [Skill, Skill];
  readonly levelTable: readonly Level[];
  /** The built-in features that the match has, and the power-ups that it offers, so that adding one breaks no replay. */
  readonly features: readonly string[];
  readonly offers: readonly string[];
  /** A copy of the court's pieces, so that changing a court breaks no replay. */
  readonly pieces?: readonly AnyPrefab[];
  /** Only in a match against Auto: the first in plain Pong, and the second in a minigame. */
  readonly auto?: AutoRules;
  readonly autoSkill?: { readonly rating: number; readonly points: number };
  /** In the Tour: the stage's number, and the components that make its opponent what it is. */
  readonly stage?: number;
  readonly opponent?: AnyPrefab;
}

/** The side whose score sets the level: the left, unless the only player is on the right. */
export function levellingSide(rules: Rules): Side {
  return rules.left !== "player" && rules.right === "player" ? RIGHT : LEFT;
}

/** Twins are not counted. */
export function maxBallsIn(rules: Rules): number {
  return Math.max(rules.balls, ...rules.levelTable.map((level) => level.balls));
}
