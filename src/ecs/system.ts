import { commitRemovals } from "bitecs";
import { type EcsWorld, mapValues, type NameIn, type Query, type Schema, select } from "./world";

/** A function of the world, with no state of its own, that says what it touches. */
export interface SystemOf<S extends Schema, World, Lists extends string = string> {
  readonly name: string;
  /** Each becomes a list of entities, under the same key, for `run`. */
  readonly queries: Record<Lists, Query<S>>;
  /** What it reads besides the components in its queries, and those that it writes. */
  readonly reads: readonly NameIn<S>[];
  /** What it changes, attaches or spawns. */
  readonly writes: readonly NameIn<S>[];
  run(world: World, lists: Record<Lists, readonly number[]>): void;
}

export function runSystem<S extends Schema, World extends EcsWorld<S>>(world: World, system: SystemOf<S, World>): void {
  if (world.off.has(system.name)) return;
  system.run(world, listsFor(world, system));
  // Lists lose their removed entities here, and so never change under a loop.
  commitRemovals(world);
}

export function listsFor<S extends Schema, World extends EcsWorld<S>>(
  world: World,
  system: SystemOf<S, World>,
): Record<string, readonly number[]> {
  return (world.selections.get(system) as Record<string, number[]> | undefined) ?? selectAll<S>(world, system);
}

function selectAll<S extends Schema>(
  world: EcsWorld<S>,
  system: Pick<SystemOf<S, never>, "queries">,
): Record<string, readonly number[]> {
  const lists = mapValues(system.queries, (terms) => select(world, terms));
  world.selections.set(system, lists);
  return lists;
}

/** All that a system reads, its queries included. */
export function readsOf<S extends Schema>({ queries, reads }: Pick<SystemOf<S, never>, "queries" | "reads">): string[] {
  const queried = Object.values(queries).flatMap((terms) => terms.map((term) => term.replace("!", "")));
  return [...new Set([...queried, ...reads])];
}
