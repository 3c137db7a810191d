import { mapValues } from "../ecs/world";
import { COLOURS, type ColourName, type ComponentName, FACINGS } from "./components";
import {
  HALF_HEIGHT,
  HALF_WIDTH,
  LEFT,
  outward,
  PADDLE_HALF_HEIGHT,
  PADDLE_HALF_WIDTH,
  PADDLE_X,
  POWER_UP_RADIUS,
  SHIELD_X,
  SIDE_NAMES,
  type Side,
} from "./court";
import type { Rules } from "./rules";
import type { Prefab } from "./world";

/** Every kind of thing in the game, as a list of components. */

export const colour = (name: ColourName): number => COLOURS.indexOf(name);
const facing = (name: (typeof FACINGS)[number]): number => FACINGS.indexOf(name);

/** Those that can be put anywhere on the court. The debugger offers each of them. */
export const PREFABS = {
  ball: { Position: {}, Velocity: {}, Ball: {}, Look: { colour: colour("ball"), glow: 18 } },
  powerUp: {
    Position: {},
    PowerUp: {},
    Look: { colour: colour("powerUp"), size: POWER_UP_RADIUS, glow: 12, outline: 2.5 },
  },
  block: { Position: {}, Solid: { halfWidth: 14, halfHeight: 60 }, Look: { bevel: 4 } },
  bumper: {
    Position: {},
    Solid: { halfWidth: 34, halfHeight: 34, rounding: 34 },
    Kick: {},
    Look: { colour: colour("bumper"), glow: 18, outline: 5 },
  },
  movingBlock: {
    Position: {},
    Velocity: { y: 120 },
    Patrol: {},
    Solid: { halfWidth: 14, halfHeight: 60 },
    Look: { bevel: 14 },
  },
  brick: {
    Position: {},
    Solid: { halfWidth: 15, halfHeight: 36 },
    Brick: {},
    Look: { colour: colour("brick"), bevel: 3, glow: 0, outline: 3 },
  },
  field: { Position: {}, ForceField: { y: 900 }, Look: { colour: colour("field"), size: 4, glow: 0 } },
  portal: { Position: {}, Portal: {}, Look: { colour: colour("portal"), size: 44, glow: 14, outline: 4 } },
} satisfies Record<string, Prefab>;

/** A prefab at a place, with some of its fields changed. */
export function at(x: number, y: number, prefab: Prefab, changes: Prefab = {}): Prefab {
  const changed = mapValues(changes, (fields, name) => ({ ...prefab[name as ComponentName], ...fields }));
  return { ...prefab, ...changed, Position: { x, y } };
}

export function ballFor({ shape, curve, pieces, auto }: Rules): Prefab {
  return {
    ...PREFABS.ball,
    ...(shape === "square" && { Look: { ...PREFABS.ball.Look, roundness: 0 } }),
    ...(curve && { Spin: {} }),
    // At Auto's gentlest pace a steep return would take a quarter of a minute to cross.
    ...((pieces || auto) && { Hurry: {} }),
  };
}

export function paddleFor({ bounce, powerUps, curve }: Rules, side: Side): Prefab {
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
    ...(powerUps && { Boosts: {} }),
    ...(curve && { Stroke: {} }),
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

export function shieldFor(side: number): Prefab {
  return {
    Position: { x: outward(side) * (SHIELD_X + HALF_THICKNESS) },
    Solid: { halfWidth: HALF_THICKNESS, halfHeight: HALF_HEIGHT },
    Barrier: { facing: facing(side === LEFT ? "right" : "left"), oneWay: 1 },
    Owner: { side },
    Look: { colour: colour("powerUp"), glow: 12 },
    Scenery: {},
  };
}

/** What a system that spawns or despawns a ball writes. */
export const BALL_COMPONENTS: ComponentName[] = [
  "Position",
  "Previous",
  "Velocity",
  "Ball",
  "Collider",
  "Look",
  "Spin",
  "Hurry",
];
