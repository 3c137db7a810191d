import { type EcsWorld, mapValues } from "./world";

/** A world as plain data, for the console and the debugger. */

export type Fields = Record<string, number>;
export type ComponentData = Record<string, Fields>;

/** One number in a world. */
export interface FieldAddress {
  readonly id: number;
  readonly component: string;
  readonly field: string;
  /** With this it is one entity's field, and not that of whichever has the id. */
  readonly birth?: number;
}

/** `from` is null if the field has just appeared, and `to` if it has gone. */
export interface Change extends FieldAddress {
  readonly from: number | null;
  readonly to: number | null;
}

export function fieldsOf(world: EcsWorld, id: number, component: string): Fields {
  // Adding zero turns -0 into 0, as JSON would.
  return mapValues(world.components[component], (column) => column[id] + 0);
}

export function componentsOf(world: EcsWorld, id: number): ComponentData {
  const components: ComponentData = {};
  for (const name in world.schema) {
    if (world.has(id, name)) components[name] = fieldsOf(world, id, name);
  }
  return components;
}

export function dumpWorld(world: EcsWorld): Map<number, ComponentData> {
  return new Map(world.query().map((id) => [id, componentsOf(world, id)]));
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
export function readerOf(world: EcsWorld, { id, component, field, birth }: FieldAddress): () => number | null {
  return (): number | null => {
    if (birth !== undefined && world.births[id] !== birth) return null;
    // Looked up each time, since a world may take another schema.
    const value = world.components[component]?.[field]?.[id];
    // Only a 0 can mean that it is absent.
    return value === undefined || (value === 0 && !world.has(id, component)) ? null : value;
  };
}
