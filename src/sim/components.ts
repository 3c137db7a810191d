import { type Field, oneOf, readOnly, real, whole } from "../ecs/fields";
import type { Fields } from "../ecs/inspect";
import type { PrefabOf, Schema, Term } from "../ecs/world";
import { ALL_BUTTONS, MAX_COMMAND, MIN_COMMAND, STILL } from "./command";
import { BALL_RADIUS, HALF_HEIGHT, MIN_HALF_HEIGHT, NOBODY, PADDLE_HALF_HEIGHT, SIDE_NAMES } from "./court";

/** What each one looks like is the theme's business. Replays hold their places, so a new one goes at the end. */
export const COLOURS = [
  "grey",
  "white",
  "left",
  "right",
  "lime",
  "pink",
  "amber",
  "green",
  "violet",
  "yellow",
] as const;
/** Any other colour is this plus its 0xrrggbb. */
export const RGB = 0x1000000;
export type ColourName = (typeof COLOURS)[number];
export const FACINGS = ["right", "up", "left", "down"] as const;

const coordinate = real(-1e6, 1e6, 0, "units");
const rate = real(-1e6, 1e6, 0, "units/s");
const halfSize = real(0.1, 2000, 20, "units");
const count = whole(0, 1e9, 0);
const ticks = whole(0, 1e9, 0, "ticks");
const flag = whole(0, 1, 0);
const height = real(2 * MIN_HALF_HEIGHT, 2 * HALF_HEIGHT, 2 * PADDLE_HALF_HEIGHT, "units");
const buttons = readOnly(whole(0, ALL_BUTTONS, 0, "bits"));
const side = oneOf(SIDE_NAMES);
const sideOrNobody = oneOf(["nobody", ...SIDE_NAMES], NOBODY);
/** 0 is none. */
const entity = whole(0, 1e9, 0, "id");

/** All of plain Pong's state. Stores, snapshots, the hash, the inspector and the checks on input are derived from this. */
export const COMPONENTS = {
  // Where things are, and how they move.
  /** Where it is. The court is 1280 by 720 units around its centre, with +y up. */
  Position: { x: coordinate, y: coordinate },
  /** Where it was when the tick began: collision sweeps from here, and the view interpolates. */
  Previous: { x: readOnly(coordinate), y: readOnly(coordinate) },
  /** How far it moves in a second. */
  Velocity: { x: rate, y: rate },
  /** A body on a rail moves up and down by its Velocity, and stays between the walls. `sideways` slides the rail itself. */
  Rail: { sideways: rate },

  // What stops a ball, and how it sends it back. With none of the last four, it mirrors the ball.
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

  /** Whatever has a Look is drawn: in the shape of its Solid, or else as a disc or square of this size. */
  Look: {
    /** Such as `colour("pink")`. */
    colour: { ...oneOf(COLOURS), or: { min: RGB, max: RGB + 0xffffff, whole: true } } as Field,
    size: real(0.1, 2000, BALL_RADIUS, "units"),
    roundness: real(0, 1, 1),
    /** How far a Solid's sharp corners are drawn round. */
    bevel: real(0, 100, 0, "units"),
    glow: real(0, 100, 14, "units"),
    /** The width of its line, or 0 to fill it. */
    outline: real(0, 100, 0, "units"),
  },

  /** Makes it a ball, which is served, bounces and scores. */
  Ball: {
    /** Until it is served; 0 while it is in play. */
    wait: ticks,
    /** The `S` of the ratio bounce. @internal */
    ratedSpeed: real(1, 1e6, 1000, "units/s"),
    /** The side that returned it last, or NOBODY. */
    lastHit: sideOrNobody,
    /** The paddle whose end it has met and not yet cleared, so that one contact counts once. @internal */
    touching: readOnly(entity),
  },
  /** The size of a ball. A ball without this flies through every Solid. */
  Collider: { radius: real(1, 300, BALL_RADIUS, "units") },
  /** An extra ball that a side has won. It comes on top of the level's. @internal */
  Twin: { side: readOnly(side) },

  /** On each side's one paddle: `paddleOf(side)`. */
  Paddle: {
    side: readOnly(side),
    /** The height to change. Power-ups multiply it. */
    height,
    /** Half of what the height comes to with power-ups. The paddle's Solid has the same. */
    halfHeight: real(MIN_HALF_HEIGHT, HALF_HEIGHT, PADDLE_HALF_HEIGHT, "units"),
    /** The height that `halfHeight` was last worked out from. @internal */
    fittedTo: readOnly(height),
  },
  /** How a paddle is being steered. */
  PaddleControl: {
    /** `goTo(y)`, `push(share)` or `STILL`. */
    command: whole(MIN_COMMAND, MAX_COMMAND, STILL, "command"),
    speed: real(0, 1e6, 720, "units/s"),
    speedFactor: real(0, 10, 1),
    /** Whether a go-to command is obeyed at once, as a pointer's is against the AI. */
    jumps: flag,
    /** For this long the paddle obeys no command. */
    stunned: ticks,
    /** The buttons that are down in this tick, and those that were in the last. */
    held: buttons,
    heldBefore: buttons,
  },
  /** On each side's paddle. */
  Score: { points: count },

  /** On a paddle that the AI plays. */
  AIControl: {
    reactionTicks: whole(0, 1e9, 30, "ticks"),
    aimError: real(0, 10_000, 46, "units"),
    placement: real(-1, 1, 0),
    /** The ball that it last saw coming at it. */
    incoming: readOnly(entity),
    /** Whether that ball was flying toward it, and not away from it to come back off a piece. */
    isApproaching: readOnly(flag),
    /** Until it reacts to that. */
    delay: readOnly(ticks),
    /** How far from the predicted intercept it holds the paddle's centre. */
    offset: readOnly(coordinate),
    goalY: readOnly(coordinate),
    /** The buttons that it has decided to hold. */
    holding: buttons,
  },
  /** An AI's habits: aiming at the corners, sweeping through the ball, and chasing it instead of predicting. @internal */
  Tactics: { corners: flag, sweeps: flag, chases: flag },
  /** The ball that will arrive first. @internal */
  BallTarget: { ball: entity },

  /** Part of the court itself, such as a wall. The console leaves these out unless it is asked for them. @internal */
  Scenery: {},
  /** On one entity of its own: what belongs to the match and to no body. */
  MatchState: {
    winner: readOnly(sideOrNobody),
    level: readOnly(whole(1, 100, 1)),
    skipped: readOnly(flag),
    /** Returns since the last point. */
    rally: count,
    longestRally: readOnly(count),
    /** Of the next serve. */
    serveSpeed: real(1, 1e5, 576, "units/s"),
    /** The share of its velocity that a ball covers; under 1 while balls are slowed. */
    ballPace: real(0.05, 10, 1),
  },
} as const satisfies Schema;

export type Components = typeof COMPONENTS;
export type Prefab = PrefabOf<Components>;
/** A prefab that may have components that are not plain Pong's. */
export type AnyPrefab = Readonly<Record<string, Partial<Fields> | undefined>>;
export type Query = readonly Term<Components>[];

/** Attaching the first of a pair attaches the second too. */
export const COMPANIONS: Partial<Record<string, keyof Components>> = {
  Position: "Previous",
  Ball: "Collider",
  AIControl: "BallTarget",
};
