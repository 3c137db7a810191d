import { type ComponentData, componentsOf, entitiesWith } from "../ecs/inspect";
import { has } from "../ecs/world";
import type { ComponentName } from "./components";
import type { World } from "./world";

/** A word for people. No system asks for it. The first component that an entity has decides. */
const KINDS = [
  ["MatchState", "match"],
  ["Paddle", "paddle"],
  ["Ball", "ball"],
  ["PowerUp", "powerUp"],
  ["Owner", "shield"],
  ["Barrier", "wall"],
  ["Kick", "bumper"],
  ["Brick", "brick"],
  ["Solid", "block"],
  ["ForceField", "field"],
  ["Portal", "portal"],
] as const satisfies [ComponentName, string][];

export interface EntityData {
  readonly id: number;
  readonly kind: (typeof KINDS)[number][1] | "other";
  readonly components: ComponentData;
}

export function kindOf(world: World, id: number): EntityData["kind"] {
  return KINDS.find(([component]) => has(world, id, component))?.[1] ?? "other";
}

/** The entities that have all of these. The match's own and the scenery are left out, unless one of these names them. */
export function entitiesOnCourt(world: World, names: readonly ComponentName[] = []): number[] {
  const hidden = (["MatchState", "Scenery"] as const).filter((name) => !names.includes(name));
  return entitiesWith(world, names).filter((id) => !hidden.some((name) => has(world, id, name)));
}

export function describeEntity(world: World, id: number): EntityData {
  return { id, kind: kindOf(world, id), components: componentsOf(world, id) };
}
