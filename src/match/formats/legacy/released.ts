import type { IdRange } from "../../../ecs/ids";
import type { AnyPrefab } from "../../../sim/components";
import type { Rules } from "../../../sim/rules";
import type { Game } from "../../../sim/world";

/** What versions 1 and 2 of the replay took for granted. None of this may change. */

export const RELEASED = {
  /** They list neither the features that a match has, nor the power-ups that it offers. */
  features: ["powerUps", "spin", "patrol", "bumper", "brick", "block", "forceField", "portal", "hurry", "auto"],
  offers: ["grow", "haste", "shrink", "slow", "split", "shield"],
  /** Which name the console gave an entity that fits several. Any new one takes the place of the dots. */
  kinds: ["match", "paddle", "ball", "…", "powerUp", "shield", "wall", "bumper", "brick", "block", "field", "portal"],
};

export const VERSION_1_FIELDS: Record<string, string> = {
  Position: "x y",
  Previous: "x y",
  Velocity: "x y",
  Ball: "wait ratedSpeed lastHit touching",
  Twin: "side",
  Paddle: "side halfHeight",
  PaddleControl: "command speed speedFactor jumps",
  Score: "points",
  Boosts: "grow haste shrink slow split shield",
  PowerUp: "kind ticksLeft",
  MatchState: "winner level skipped rally longestRally serveSpeed ballPace",
};

/** The fields that their hashes cover, in order. */
export const VERSION_2_FIELDS: Record<string, string> = {
  ...VERSION_1_FIELDS,
  ...{ Rail: "", Zones: "", Ratio: "", Collider: "", Scenery: "", Extended: "" },
  Solid: "halfWidth halfHeight rounding",
  Barrier: "facing oneWay",
  Owner: "side",
  Kick: "speed",
  Cushion: "speed",
  Patrol: "legTicks ticksLeft",
  Brick: "hitsLeft",
  ForceField: "radius x y inward",
  Portal: "pair radius",
  Look: "colour size roundness bevel glow outline",
  Spin: "rate",
  Hurry: "ticksAway",
  Stroke: "rough speed",
  Rating: "value playingAt shots trend risk",
};

export const MAX_SPAWNED = 300;
/** Ids beyond the balls', for the match, the paddles, twins and power-ups. */
const SPARE_IDS = 16;
const SCENERY_IDS = 4;

/** Replays hold ids, in their actions and their hashes. */
export function idsFor(mostBalls: number, pieceCount: number): Game["ids"] {
  const own = [1, mostBalls + SPARE_IDS] as const;
  const scenery = [own[1], own[1] + SCENERY_IDS] as const;
  const extras = [scenery[1], scenery[1] + MAX_SPAWNED] as const;
  const pieces = [extras[1], extras[1] + pieceCount] as const;
  const rangeFor = (prefab: AnyPrefab): IdRange =>
    prefab.Scenery ? scenery : prefab.Twin || prefab.PowerUp ? own : extras;
  return { own, extras, pieces, capacity: pieces[1], rangeFor };
}

/** A page of version 2 takes any match that has spin's tuning to have spin. */
export function forVersion2(rules: Rules): Rules {
  const { curve: _, ...others } = rules as Rules & { curve?: unknown };
  return rules.spin ? rules : others;
}
