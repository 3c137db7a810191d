import { NO_ENTITY } from "../../../ecs/ids";
import { MATCH } from "../../../sim/state";
import type { World } from "../../../sim/world";
import { VERSION_1_FIELDS, VERSION_2_FIELDS } from "./released";

/**
 * Version 1 hashed fewer components. Until a match holds more than that version could, the others follow from those, and
 * its hash is the one that version 1 recorded. From then on the match has this tag.
 */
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
  const { own, extras } = world.game.ids;
  // Version 1 had nothing among the extras. A feature may have put something there.
  if (world.has(MATCH, "Extended") || (world.query().at(-1) ?? 0) >= extras[0] || !(name in VERSION_2_FIELDS))
    return entities;
  if (!(name in VERSION_1_FIELDS)) return [];
  if (name !== "Position" && name !== "Previous") return entities;
  // It had no scenery, and its power-ups no Previous.
  return entities.filter((id) => id < own[1] && (name === "Position" || !world.has(id, "PowerUp")));
}
