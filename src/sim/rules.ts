import { LEFT, RIGHT, type Side, TICKS_PER_SECOND } from "./court";
import { LEVELS, type Level } from "./levels";

export const DIFFICULTIES = ["easy", "normal", "hard", "expert"] as const;
export const MODE_NAMES = ["classic", "levels", "versus", "arcade", "watch"] as const;
export const BOUNCES = ["zones", "ratio"] as const;
export const SHAPES = ["circle", "square"] as const;
export const MAX_BALLS = 10_000;
export const MAX_WINNING_SCORE = 1_000_000;

export type Difficulty = (typeof DIFFICULTIES)[number];
export type ModeName = (typeof MODE_NAMES)[number];
export type Seat = "player" | Difficulty;

/** What a player can choose about a game. */
export interface Options {
  readonly mode: ModeName | "custom" | "online";
  readonly left: Seat;
  readonly right: Seat;
  readonly bounce: (typeof BOUNCES)[number];
  /** 0 is endless. */
  readonly winningScore: number;
  readonly balls: number;
  readonly shape: (typeof SHAPES)[number];
  readonly levels: boolean;
  readonly powerUps: boolean;
}

const PLAIN = { left: "player", balls: 1, shape: "circle", levels: false, powerUps: false } as const;

export const MODES: Record<ModeName, Options> = {
  classic: { ...PLAIN, mode: "classic", right: "normal", bounce: "ratio", winningScore: 11 },
  levels: { ...PLAIN, mode: "levels", right: "normal", bounce: "ratio", winningScore: 199, levels: true },
  versus: { ...PLAIN, mode: "versus", right: "player", bounce: "zones", winningScore: 11 },
  arcade: { ...PLAIN, mode: "arcade", right: "normal", bounce: "zones", winningScore: 21, powerUps: true },
  watch: { ...PLAIN, mode: "watch", left: "normal", right: "normal", bounce: "zones", winningScore: 11 },
};

export interface Skill {
  readonly reactionTicks: number;
  /** The widest miss, in units, at a ball that travels 1000 units a second. */
  readonly aimError: number;
  /** How far from its centre it tries to hit, as a share of half the paddle. */
  readonly placement: number;
  readonly paddleSpeed: number;
}

/** Tuned against the scripted players: see `npm run balance`. */
const SKILLS: Record<Difficulty, Skill> = {
  easy: { reactionTicks: 40, aimError: 72, placement: 0, paddleSpeed: 380 },
  normal: { reactionTicks: 30, aimError: 46, placement: 0, paddleSpeed: 500 },
  hard: { reactionTicks: 22, aimError: 22, placement: 0.35, paddleSpeed: 620 },
  expert: { reactionTicks: 14, aimError: 18, placement: 0.4, paddleSpeed: 720 },
};

const TUNING = {
  paddleSpeed: 720,
  serveSpeed: 576,
  serveDelayTicks: TICKS_PER_SECOND,
  zones: { gain: 1.07, maxSpeed: 1500 },
  /** A served ball's rated speed is `ratedFactor` times its speed, since a ratio bounce sheds up to 29%. */
  ratio: { ratedFactor: 1.7, gain: 1.1, maxSpeed: 3000 },
  arcade: {
    intervalTicks: 5 * TICKS_PER_SECOND,
    lifeTicks: 14 * TICKS_PER_SECOND,
    boostTicks: 12 * TICKS_PER_SECOND,
    growFactor: 1.6,
    shrinkFactor: 0.6,
    hasteFactor: 1.6,
    slowFactor: 0.65,
  },
};

/** Every value that a match depends on. A replay carries its own copy, so retuning cannot change it. */
export interface Rules extends Options, Readonly<typeof TUNING> {
  /** By side. A player's side has one too, for when the AI takes that seat. */
  readonly skills: readonly [Skill, Skill];
  readonly levelTable: readonly Level[];
}

export function rulesFor(options: Options): Rules {
  const skillOf = (seat: Seat): Skill => SKILLS[seat === "player" ? "normal" : seat];
  return {
    ...options,
    ...TUNING,
    skills: [skillOf(options.left), skillOf(options.right)],
    levelTable: options.levels ? LEVELS : [],
  };
}

/** The side whose score sets the level: the left, unless the only player is on the right. */
export function climberOf(rules: Rules): Side {
  return rules.left !== "player" && rules.right === "player" ? RIGHT : LEFT;
}

/** Not counting twins. */
export function mostBalls(rules: Rules): number {
  return Math.max(rules.balls, ...rules.levelTable.map((level) => level.balls));
}
