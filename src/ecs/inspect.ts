import { getAllEntities } from "bitecs";
import { ascending, type EcsWorld, has, mapValues, type NameIn, namesIn, type Schema, type Store } from "./world";

/** A world as plain data, for the console and the debugger. */

export type Fields = Record<string, number>;
export type ComponentData = Record<string, Fields>;

/** One number in a world. */
export interface FieldAddress {
  readonly id: number;
  readonly component: string;
  readonly field: string;
}

/** `from` is null if the field has just appeared, and `to` if it has gone. */
export interface Change extends FieldAddress {
  readonly from: number | null;
  readonly to: number | null;
}

/** The entities that have all of these components, in ascending order. */
export function entitiesWith<S extends Schema>(world: EcsWorld<S>, names: readonly NameIn<S>[] = []): number[] {
  return ascending(getAllEntities(world).filter((id) => names.every((name) => has(world, id, name))));
}

export function componentsOf<S extends Schema>(world: EcsWorld<S>, id: number): ComponentData {
  const components: ComponentData = {};
  for (const name of namesIn(world)) {
    if (has(world, id, name)) components[name] = mapValues(world.components[name] as Store, (column) => column[id] + 0);
  }
  return components;
}

export function dumpWorld<S extends Schema>(world: EcsWorld<S>): Map<number, ComponentData> {
  return new Map(entitiesWith(world).map((id) => [id, componentsOf(world, id)]));
}

export function changesBetween(before: Map<number, ComponentData>, after: Map<number, ComponentData>): Change[] {
  const changes: Change[] = [];
  for (const id of new Set([...before.keys(), ...after.keys()])) {
    for (const [component, fields] of Object.entries({ ...before.get(id), ...after.get(id) })) {
      for (const field of Object.keys(fields)) {
        const from = before.get(id)?.[component]?.[field] ?? null;
        const to = after.get(id)?.[component]?.[field] ?? null;
        if (!Object.is(from, to)) changes.push({ id, component, field, from, to });
      }
    }
  }
  return changes;
}

/** A function that reads one field now, or gives null while the entity lacks it. */
export function readerOf<S extends Schema>(
  world: EcsWorld<S>,
  { id, component, field }: FieldAddress,
): () => number | null {
  const column = (world.components[component] as Store)[field];
  // Only a 0 can mean that it is absent.
  return () => (column[id] !== 0 ? column[id] : has(world, id, component) ? 0 : null);
}
