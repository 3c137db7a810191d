import { COLOURS, type ColourName, FACINGS, type Prefab } from "./components";
import {
  HALF_HEIGHT,
  HALF_WIDTH,
  outward,
  PADDLE_HALF_HEIGHT,
  PADDLE_HALF_WIDTH,
  PADDLE_X,
  SIDE_NAMES,
  type Side,
} from "./court";
import type { Rules } from "./rules";

/** Each kind of thing in plain Pong, as a list of components. */

const colour = (name: ColourName): number => COLOURS.indexOf(name);

/** A direction's number, for `Barrier.facing`. @internal */
export const facing = (name: (typeof FACINGS)[number]): number => FACINGS.indexOf(name);

export function ballFor({ shape }: Rules): Prefab {
  const Look = { colour: colour("white"), glow: 18, ...(shape === "square" && { roundness: 0 }) };
  return { Position: {}, Velocity: {}, Ball: {}, Look };
}

export function paddleFor({ bounce }: Rules, side: Side): Prefab {
  return {
    Position: { x: outward(side) * PADDLE_X },
    Velocity: {},
    Rail: {},
    Solid: { halfWidth: PADDLE_HALF_WIDTH, halfHeight: PADDLE_HALF_HEIGHT },
    ...(bounce === "zones" ? { Zones: {} } : { Ratio: {} }),
    Look: { colour: colour(SIDE_NAMES[side]), bevel: 5, glow: 26 },
    Paddle: { side },
    PaddleControl: {},
    Score: {},
  };
}

const HALF_THICKNESS = 2;

/** `way` is 1 for the top one, and -1 for the bottom one. */
export function wallFor(way: number): Prefab {
  return {
    Position: { y: way * (HALF_HEIGHT + HALF_THICKNESS) },
    Solid: { halfWidth: HALF_WIDTH, halfHeight: HALF_THICKNESS },
    Barrier: { facing: facing(way > 0 ? "down" : "up") },
    Scenery: {},
  };
}
