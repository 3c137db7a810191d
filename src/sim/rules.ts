import type { AutoRules } from "./auto";
import { AUTO, NEWCOMER, rungAt } from "./auto";
import { LEFT, RIGHT, type Side, TICKS_PER_SECOND } from "./court";
import { COURT_NAMES, COURTS } from "./courts/index";
import { LEVELS, type Level } from "./levels";
import type { Prefab } from "./world";

export const DIFFICULTIES = ["easy", "normal", "hard", "expert"] as const;
/** The four fixed ones, and the one that adapts. */
export const OPPONENTS = ["auto", ...DIFFICULTIES] as const;
export const MODE_NAMES = ["classic", "levels", "versus", "arcade", "watch"] as const;
export const BOUNCES = ["zones", "ratio"] as const;
export const SHAPES = ["circle", "square"] as const;
export const MAX_BALLS = 10_000;
export const MAX_WINNING_SCORE = 1_000_000;

export type Difficulty = (typeof DIFFICULTIES)[number];
export type ModeName = (typeof MODE_NAMES)[number];
export type Opponent = (typeof OPPONENTS)[number];
export type Seat = "player" | Opponent;

/** What a player can choose about a game. */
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
  readonly powerUps: boolean;
  readonly spin?: boolean;
  /** The name of one of COURTS. With none, the court is empty. */
  readonly court?: string;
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

export const CURVE = {
  /** In radians a second, at full spin. */
  bend: 0.75,
  /** The share of its spin that a ball loses in a second's worth of ticks, before compounding. */
  fade: 0.8,
  /** How far full spin turns a ball as it leaves a wall, in radians. */
  grip: 0.35,
};

/** Every value that a match depends on. A replay carries its own copy, so retuning cannot change it. */
export interface Rules extends Options, Readonly<typeof TUNING> {
  /** By side. A player's side has one too, for when the AI takes that seat. */
  readonly skills: readonly [Skill, Skill];
  readonly levelTable: readonly Level[];
  /** With spin. */
  readonly curve?: typeof CURVE;
  /** The court's own, so that changing a court breaks no replay. */
  readonly pieces?: readonly Prefab[];
  /** Against Auto. */
  readonly auto?: AutoRules;
  /** In the Tour: the stage's number, and the components that make its opponent what it is. */
  readonly stage?: number;
  readonly opponent?: Prefab;
}

/** `estimate` is what Auto knows of the player so far. */
export function rulesFor(options: Options & Partial<Rules>, estimate = NEWCOMER): Rules {
  const { left, right, levels, spin, court } = options;
  const auto = !levels && [left, right].includes("auto") ? { ...AUTO, ...estimate } : undefined;
  const { serveSpeed, reach: _, ...adapted } = rungAt(AUTO, estimate.value);
  const skillOf = (seat: Seat): Skill =>
    seat === "auto" && auto ? adapted : (SKILLS[seat as Difficulty] ?? SKILLS.normal);
  return {
    ...options,
    ...TUNING,
    serveSpeed: auto ? serveSpeed : TUNING.serveSpeed,
    skills: [skillOf(left), skillOf(right)],
    levelTable: levels ? LEVELS : [],
    curve: spin ? CURVE : undefined,
    // A replay may name a court that has since gone.
    pieces: COURT_NAMES.includes(court ?? "") ? COURTS[court ?? ""] : options.pieces,
    auto,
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
