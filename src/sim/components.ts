import { oneOf, readOnly, real, whole } from "../ecs/fields";
import type { Schema } from "../ecs/world";
import { MAX_COMMAND, MIN_COMMAND, STILL } from "./command";
import { BALL_RADIUS, HALF_HEIGHT, NOBODY, PADDLE_HALF_HEIGHT, SIDE_NAMES } from "./court";

export const POWER_UP_KINDS = ["grow", "haste", "shrink", "slow", "split", "shield"] as const;
export type PowerUpKind = (typeof POWER_UP_KINDS)[number];
/** What each one looks like is the theme's business. */
export const COLOURS = [
  "block",
  "ball",
  "left",
  "right",
  "powerUp",
  "bumper",
  "brick",
  "field",
  "portal",
  "otherPortal",
] as const;
export type ColourName = (typeof COLOURS)[number];
export const MAX_RATING = 3000;
export const FACINGS = ["right", "up", "left", "down"] as const;

const coordinate = real(-1e6, 1e6, 0, "units");
const rate = real(-1e6, 1e6, 0, "units/s");
const pull = real(-1e5, 1e5, 0, "units/s²");
const halfSize = real(0.1, 2000, 20, "units");
const count = whole(0, 1e9, 0);
const ticks = whole(0, 1e9, 0, "ticks");
const flag = whole(0, 1, 0);
const side = oneOf(SIDE_NAMES);
const sideOrNobody = oneOf(["nobody", ...SIDE_NAMES], NOBODY);
/** 0 is none. */
const entity = whole(0, 1e9, 0, "id");

/** All of the game's state. Stores, snapshots, the hash, the inspector and the checks on input are derived from this. */
export const COMPONENTS = {
  // Where things are, and how they move.
  Position: { x: coordinate, y: coordinate },
  /** Where it was when the tick began: collision sweeps from here, and the view interpolates. */
  Previous: { x: readOnly(coordinate), y: readOnly(coordinate) },
  Velocity: { x: rate, y: rate },
  /** It moves only up and down, and stays between the walls. */
  Rail: {},

  // What stops a ball, and how it sends it back. With none of the last three, it mirrors the ball.
  /** A box with round corners. With `rounding` as large as both half sizes it is a circle. */
  Solid: { halfWidth: halfSize, halfHeight: halfSize, rounding: real(0, 2000, 0, "units") },
  /** Makes one face of a Solid endless. It fetches back a ball that is behind it, unless it is one-way. */
  Barrier: { facing: oneOf(FACINGS), oneWay: flag },
  /** A ball that meets it counts as this side's shot. */
  Owner: { side },
  /** Its left and right faces return a ball by the zones model. */
  Zones: {},
  /** Its left and right faces return a ball by the ratio model. */
  Ratio: {},
  /** A ball leaves it at least this fast. */
  Kick: { speed: real(0, 1e5, 900, "units/s") },

  /** A ball that it returns leaves at most this fast. */
  Cushion: { speed: real(1, 1e5, 400, "units/s") },

  // The pieces of a court.
  /** It turns back each time that `ticksLeft` runs out. */
  Patrol: { legTicks: whole(1, 1e9, 240, "ticks"), ticksLeft: whole(1, 1e9, 120, "ticks") },
  /** A Solid that breaks. */
  Brick: { hitsLeft: whole(1, 100, 1) },
  /** Bends the flight of a ball within its radius, toward (x, y) and toward its centre. */
  ForceField: { radius: real(1, 2000, 120, "units"), x: pull, y: pull, inward: pull },
  /** A ball that enters it leaves by the next one that has the same `pair`. */
  Portal: { pair: count, radius: real(1, 2000, 44, "units") },

  /** It is drawn: in the shape of its Solid, or else as a disc or square of this size. */
  Look: {
    colour: oneOf(COLOURS),
    size: real(0.1, 2000, BALL_RADIUS, "units"),
    roundness: real(0, 1, 1),
    /** How far a Solid's sharp corners are drawn round. */
    bevel: real(0, 100, 0, "units"),
    glow: real(0, 100, 14, "units"),
    /** The width of its line, or 0 to fill it. */
    outline: real(0, 100, 0, "units"),
  },

  Ball: {
    /** Until it is served; 0 while it is in play. */
    wait: ticks,
    /** The `S` of the ratio bounce. */
    ratedSpeed: real(1, 1e6, 1000, "units/s"),
    lastHit: sideOrNobody,
    /** The paddle whose end it has met and not yet cleared, so that one contact counts once. */
    touching: readOnly(entity),
  },
  /** A ball without this flies through every Solid. */
  Collider: {},
  /** Curves a ball's flight: anticlockwise at 1, and clockwise at -1. */
  Spin: { rate: real(-1, 1, 0) },
  /** A ball that has been away from the paddles for too long flies through a court's pieces, toward a goal. */
  Hurry: { ticksAway: ticks },
  /** An extra ball that a side won with the split power-up. */
  Twin: { side: readOnly(side) },

  /** `halfHeight` and its Solid's are kept the same. */
  Paddle: { side: readOnly(side), halfHeight: real(5, HALF_HEIGHT, PADDLE_HALF_HEIGHT, "units") },
  PaddleControl: {
    command: whole(MIN_COMMAND, MAX_COMMAND, STILL),
    speed: real(0, 1e6, 720, "units/s"),
    speedFactor: real(0, 10, 1),
    /** Whether a go-to command is obeyed at once, as a pointer's is against the AI. */
    jumps: flag,
  },
  /** How fast a paddle has been moving lately, smoothed twice. That is the spin that it gives. */
  Stroke: { rough: rate, speed: rate },
  Score: { points: count },
  /** The time left of each power-up that this paddle has collected. */
  Boosts: { grow: ticks, haste: ticks, shrink: ticks, slow: ticks, split: ticks, shield: ticks },

  AIControl: {
    reactionTicks: whole(0, 1e9, 30, "ticks"),
    aimError: real(0, 1000, 46, "units"),
    placement: real(0, 1, 0),
    /** The ball that it last saw coming at it. */
    incoming: readOnly(entity),
    /** Until it reacts to that. */
    delay: readOnly(ticks),
    /** How far from the predicted intercept it holds the paddle's centre. */
    offset: readOnly(coordinate),
    goalY: readOnly(coordinate),
  },
  /** An AI's habits: aiming at the corners, sweeping through the ball, and chasing it instead of predicting. */
  Tactics: { corners: flag, sweeps: flag, chases: flag },
  /** On an AI that adapts: its estimate of its opponent. */
  Rating: {
    value: real(0, MAX_RATING, 500),
    /** The value that the skill and the pace were last set for. */
    playingAt: readOnly(real(0, MAX_RATING, 500)),
    /** How many returns and misses it rests on. */
    shots: count,
    /** The recent surprises, added up. */
    trend: readOnly(real(-1e6, 1e6, 0)),
    /** The chance that a player at `playingAt` misses the ball that is coming. */
    risk: readOnly(real(0, 1, 0)),
  },
  /** The ball that will arrive first. */
  BallTarget: { ball: entity },

  PowerUp: { kind: oneOf(POWER_UP_KINDS), ticksLeft: whole(0, 1e9, 1680, "ticks") },

  /** Part of the court itself: a wall or a shield. The console leaves these out unless it is asked for them. */
  Scenery: {},
  /** On one entity of its own: what belongs to the match and to no body. */
  MatchState: {
    winner: readOnly(sideOrNobody),
    level: readOnly(whole(1, 100, 1)),
    skipped: readOnly(flag),
    rally: count,
    longestRally: readOnly(count),
    serveSpeed: real(1, 1e5, 576, "units/s"),
    /** The share of its velocity that a ball covers; under 1 while balls are slowed. */
    ballPace: real(0.05, 10, 1),
  },
  /** On the match, from the moment that it holds more than a version 1 replay could. See hash.ts. */
  Extended: {},
} as const satisfies Schema;

export type Components = typeof COMPONENTS;
export type ComponentName = keyof Components;
export const COMPONENT_NAMES = Object.keys(COMPONENTS) as ComponentName[];
export type Values<Name extends ComponentName> = Record<keyof Components[Name], number>;

/** Attaching the first of a pair attaches the second too. */
export const COMPANIONS: Partial<Record<ComponentName, ComponentName>> = {
  Position: "Previous",
  Ball: "Collider",
  AIControl: "BallTarget",
};
