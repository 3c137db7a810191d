import { type ComponentData, componentsOf } from "../../ecs/inspect";
import { COMPONENTS } from "../../sim/components";
import { MATCH } from "../../sim/state";
import type { MatchWorld } from "../assembly/assembly";

export interface EntityData {
  readonly id: number;
  /** A word for people. No system asks for it. */
  readonly kind: string;
  readonly components: ComponentData;
}

export function kindOf(world: MatchWorld, id: number): string {
  return world.assembly.kinds.find(([, component]) => world.has(id, component))?.[0] ?? "other";
}

/** The entities that have all of these. The match's own and the scenery are left out, unless one of these names them. */
export function entitiesOnCourt(world: MatchWorld, names: readonly string[] = []): number[] {
  const hidden = ["MatchState", "Scenery"].filter((name) => !names.includes(name));
  return [...world.query(...names, ...hidden.map((name) => `!${name}`))];
}

/** As on the court, and then the match's own entity if it fits, once a feature has given it a component. */
export function listEntities(world: MatchWorld, terms: readonly string[] = []): number[] {
  const found = entitiesOnCourt(world, terms);
  const hasFeatureState = Object.keys(componentsOf(world, MATCH)).some((name) => !(name in COMPONENTS));
  const isMissing = hasFeatureState && !found.includes(MATCH) && world.query(...terms).includes(MATCH);
  return isMissing ? [...found, MATCH] : found;
}

export function describeEntity(world: MatchWorld, id: number): EntityData {
  return { id, kind: kindOf(world, id), components: componentsOf(world, id) };
}
