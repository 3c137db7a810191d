import { type ComponentData, componentsOf } from "../../ecs/inspect";
import type { MatchWorld } from "../assembly";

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

export function describeEntity(world: MatchWorld, id: number): EntityData {
  return { id, kind: kindOf(world, id), components: componentsOf(world, id) };
}
