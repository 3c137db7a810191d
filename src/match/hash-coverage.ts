import { NO_ENTITY } from "../ecs/ids";
import { mapValues } from "../ecs/world";
import { MATCH } from "../sim/state";
import type { World } from "../sim/world";

/**
 * Which fields and entities the hash covers. Replays, online clients and `hash()` hold each match's hash, so the hash
 * only grows: a match that an earlier version could have played has the hash that it had then. None of this may change.
 */

const VERSION_1_FIELDS: Record<string, string> = {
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

const VERSION_2_FIELDS: Record<string, string> = {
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

/** The fields that count even at their defaults, in order. */
export const FIXED_FIELDS = mapValues(VERSION_2_FIELDS, (text): string[] => text.match(/\w+/g) ?? []);

/** A match has this tag once it holds more than version 1 could. Until then, only version 1's components are covered. */
export const EXTENDED = { Extended: {} };

export function extendAtStart(world: World): void {
  const { auto, spin, pieces, opponent } = world.rules;
  if (auto || spin || pieces || opponent) world.attach(MATCH, "Extended");
}

export function extendAfter(
  world: World,
  { type, id = NO_ENTITY, component = "" }: { type: string; id?: number; component?: string },
): void {
  const isInVersion1 =
    type === "edit"
      ? (component in VERSION_1_FIELDS || ["AIControl", "BallTarget"].includes(component)) && !world.has(id, "Scenery")
      : ["switch", "skipLevel", "forfeit", "seat", "load", "unload"].includes(type);
  if (!isInVersion1) world.attach(MATCH, "Extended");
}

/** Of the entities that have a component, those that the hash covers. */
export function covered(world: World, name: string): readonly number[] {
  const entities = world.query(name);
  const { own, extras } = world.assembly.ids;
  // Version 1 had nothing among the extras. A feature may have put something there.
  if (world.has(MATCH, "Extended") || (world.query().at(-1) ?? 0) >= extras[0] || !(name in VERSION_2_FIELDS))
    return entities;
  if (!(name in VERSION_1_FIELDS)) return [];
  if (name !== "Position" && name !== "Previous") return entities;
  // Version 1 had no scenery, and its power-ups no Previous.
  return entities.filter((id) => id < own[1] && (name === "Position" || !world.has(id, "PowerUp")));
}
