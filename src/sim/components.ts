import { MAX_COMMAND, MIN_COMMAND } from "./command";
import { HALF_HEIGHT, NOBODY, RIGHT } from "./court";
import { type Field, readOnly, real, whole } from "./fields";

const coordinate: Field = real(-1e6, 1e6);
const speed: Field = real(0, 1e6);
const count: Field = whole(0, 1e9);
const ticks: Field = count;
const flag: Field = whole(0, 1);

export const POWER_UP_KINDS = ["grow", "haste", "shrink", "slow", "split", "shield"] as const;
export type PowerUpKind = (typeof POWER_UP_KINDS)[number];

/** All of the game's state. Stores, snapshots, the hash and the inspector are derived from this. */
export const COMPONENTS = {
  Position: { x: coordinate, y: coordinate },
  /** Where the body was when the tick began: collision sweeps from here, and the view interpolates. */
  Previous: { x: readOnly, y: readOnly },
  /** Units a second. */
  Velocity: { x: coordinate, y: coordinate },

  Ball: {
    /** Ticks until it is served; 0 while it is in play. */
    wait: ticks,
    /** The `S` of the ratio bounce. */
    ratedSpeed: real(1, 1e6),
    /** The side whose paddle touched it last. */
    lastHit: whole(NOBODY, RIGHT),
    /** The paddle whose end it has met and not yet cleared, so that one contact counts once. */
    touching: readOnly,
  },
  /** An extra ball that a side won with the split power-up. */
  Twin: { side: readOnly },

  Paddle: { side: readOnly, halfHeight: real(5, HALF_HEIGHT) },
  PaddleControl: {
    command: whole(MIN_COMMAND, MAX_COMMAND),
    speed,
    speedFactor: real(0, 10),
    /** Whether a go-to command is obeyed at once, as a pointer's is against the AI. */
    jumps: flag,
  },
  Score: { points: count },
  /** Ticks left of each power-up that this paddle has collected. */
  Boosts: { grow: ticks, haste: ticks, shrink: ticks, slow: ticks, split: ticks, shield: ticks },

  AIControl: {
    reactionTicks: ticks,
    aimError: real(0, 1000),
    placement: real(0, 1),
    /** The ball that it last saw coming at it, or 0. */
    incoming: readOnly,
    /** Ticks until it reacts to that. */
    delay: readOnly,
    /** How far from the predicted intercept it holds the paddle's centre. */
    offset: readOnly,
    goalY: readOnly,
  },
  /** The id of the ball that will arrive first, or 0. */
  BallTarget: { ball: count },

  /** `kind` is an index into POWER_UP_KINDS. */
  PowerUp: { kind: whole(0, POWER_UP_KINDS.length - 1), ticksLeft: ticks },

  /** On one entity of its own: what belongs to the match and to no body. */
  MatchState: {
    winner: readOnly,
    level: readOnly,
    skipped: readOnly,
    rally: count,
    longestRally: readOnly,
    serveSpeed: real(1, 1e5),
    /** The share of its velocity that a ball covers; under 1 while balls are slowed. */
    ballPace: real(0.05, 10),
  },
} as const satisfies Record<string, Record<string, Field>>;

export type ComponentName = keyof typeof COMPONENTS;
export const COMPONENT_NAMES = Object.keys(COMPONENTS) as ComponentName[];

/** One array for each field, indexed by entity id. */
export type Store = Record<string, Float64Array>;
export type Stores = { readonly [Name in ComponentName]: Record<keyof (typeof COMPONENTS)[Name], Float64Array> };
export type Values<Name extends ComponentName> = Record<keyof (typeof COMPONENTS)[Name], number>;
