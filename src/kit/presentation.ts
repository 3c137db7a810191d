import type { ColourName } from "../sim/components";
import type { Vector } from "./geometry";

/** How a feature is seen and heard. It only describes: the sim has no screen and no speaker. */

/** The side of the square that an icon's path is given on. */
export const ICON_GRID = 24;

/** One of the theme's colours by name, any other CSS colour name, or "#rrggbb". */
export type Ink = ColourName | `#${string}` | (string & {});

export interface PenStyle {
  /** The entity's own, if left out. */
  readonly colour?: Ink;
  readonly opacity?: number;
  /** The corners' radius. */
  readonly rounding?: number;
  /** The line's width, if it is to be an outline. */
  readonly stroke?: number;
  /** How far its light reaches. */
  readonly glow?: number;
  /** Its opacity and its width at the start of a line, as shares of those at the end. */
  readonly fade?: number;
  readonly taper?: number;
}

export interface TextStyle extends Pick<PenStyle, "colour" | "opacity"> {
  /** The height of a line, in court units: 32 if it is left out. */
  readonly size?: number;
  /** Which part of the text is at the point: its centre if this is left out. */
  readonly align?: "left" | "centre" | "right";
}

export interface Trail {
  readonly colour?: Ink;
  /** Its length, as a multiple of the usual. */
  readonly stretch?: number;
  /** How the ball has been turning, in radians a second. */
  readonly bend?: number;
}

/** Draws for one entity, in court units. */
export interface Pen {
  /** Where the entity is shown, which is between two ticks. */
  readonly x: number;
  readonly y: number;
  /** The match's time, for whatever moves. It stays at 0 for a player who wants less motion. */
  readonly seconds: number;
  /** 1 when a ball has just hit the entity, dying away to 0. */
  readonly recoil: number;
  /** Whether there are too many balls to give each one much detail. */
  readonly isCrowded: boolean;
  /** The court's direction that points right on the screen. A phone turns the court. */
  readonly right: Vector;
  /** A rectangle around a point. */
  box(x: number, y: number, halfWidth: number, halfHeight: number, style?: PenStyle): void;
  /** A circle: filled, or with `stroke` a ring. */
  disc(x: number, y: number, radius: number, style?: PenStyle): void;
  /** A line with round ends. */
  line(fromX: number, fromY: number, toX: number, toY: number, width: number, style?: PenStyle): void;
  /** One of the features' `icons`. */
  icon(name: string, x: number, y: number, style?: PenStyle): void;
  /** One line, in any script. It stays upright on a turned court, and lies over all shapes. */
  text(text: string | number, x: number, y: number, style?: TextStyle): void;
  /** Has the entity's own Look drawn as a line of this width. */
  hollow(width: number): void;
  /** Changes a ball's trail. */
  trail(trail: Trail): void;
}

/** Notes played one after another, in semitones above A4. */
export interface Sound {
  readonly notes: readonly number[];
  readonly secondsEach: number;
  readonly loudness: number;
  readonly wave: "sine" | "triangle" | "square" | "sawtooth";
}

/** Notes played one after another, in semitones above A4. The loudness is from 0 to 1. */
export function sound(notes: number[], secondsEach: number, loudness: number, wave: Sound["wave"] = "triangle"): Sound {
  return { notes, secondsEach, loudness, wave };
}

/** What the player hears and sees of an event. */
export interface Cue<Component extends string = string> {
  /** Only if what the event's entity met has this component. */
  readonly with?: Component;
  /** Such as `sound([0, 7], 0.05, 0.5)`. */
  readonly sound?: Sound;
  /** They fly from where it happened. */
  readonly sparks?: { readonly count: number; readonly speed: number };
  /** It spreads from where it happened. */
  readonly ring?: { readonly size: number; readonly seconds: number };
  /** From 0 to 1, which is as hard as a goal. A player who wants less motion gets none. */
  readonly shake?: number;
  /** The ball has jumped, so its trail starts afresh. */
  readonly cutsTrail?: boolean;
}
