import { LEFT, RIGHT, type Side, TICKS_PER_SECOND } from "./court";
import type { Level } from "./levels";

export const DIFFICULTIES = ["easy", "normal", "hard", "expert"] as const;
/** The four fixed ones, and the one that adapts. */
export const OPPONENTS = ["auto", ...DIFFICULTIES] as const;
export const BOUNCES = ["zones", "ratio"] as const;
export const SHAPES = ["circle", "square"] as const;

export type Difficulty = (typeof DIFFICULTIES)[number];
export type Opponent = (typeof OPPONENTS)[number];
export type Seat = "player" | Opponent;

/** What a player can choose about a game. */
export interface Options {
  readonly left: Seat;
  readonly right: Seat;
  readonly bounce: (typeof BOUNCES)[number];
  /** 0 is endless. */
  readonly winningScore: number;
  readonly balls: number;
  readonly shape: (typeof SHAPES)[number];
  readonly levels: boolean;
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

/** Every value that a match depends on. A replay carries its own copy, so retuning cannot change it. */
export interface Rules extends Options, Readonly<typeof TUNING> {
  /** By side. A player's side has one too, for when the AI takes that seat. */
  readonly skills: readonly [Skill, Skill];
  readonly levelTable: readonly Level[];
}

/** The side whose score sets the level: the left, unless the only player is on the right. */
export function climberOf(rules: Rules): Side {
  return rules.left !== "player" && rules.right === "player" ? RIGHT : LEFT;
}
