import type { MatchWorld } from "../../../match/assembly/assembly";
import type { System } from "../../../sim/world";

/** Merging the queries of ten thousand balls is too slow to do at each look. */
const merged = new WeakMap<System, { world: MatchWorld; revision: number; ids: readonly number[] }>();

/** The entities that any of a system's queries finds. */
export function foundBy(world: MatchWorld, system: System): readonly number[] {
  const kept = merged.get(system);
  if (kept?.world === world && kept.revision === world.revision) return kept.ids;
  const ids = [...new Set(Object.values(system.queries).flatMap((terms) => world.query(...terms)))];
  merged.set(system, { world, revision: world.revision, ids });
  return ids;
}

/** The entities that a system's queries find, or that have a component. */
export function entitiesOfChoice(world: MatchWorld, chosen: string | undefined): readonly number[] {
  const system = world.schedule.find(({ name }) => name === chosen);
  if (system) return foundBy(world, system);
  const component = chosen === "render" ? "Look" : (chosen ?? "");
  return component in world.schema ? world.query(component) : [];
}
