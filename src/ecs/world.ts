import { createEntityIndex, createWorld, hasComponent, Not, noCommit, query } from "bitecs";
import type { Field } from "./fields";

/** Each component's fields, by the component's name. One with no fields is a tag. */
export type Schema = Record<string, Record<string, Field>>;
export type NameIn<S extends Schema> = keyof S & string;

/** One array for each field, indexed by entity id. It holds 0 for an entity that lacks the component. */
export type Store = Record<string, Float64Array>;

/** The components that an entity must have, and after a `!` those that it must not. */
export type Query<S extends Schema> = readonly (NameIn<S> | `!${NameIn<S>}`)[];

/** A bitECS world, with what is derived from a schema. */
export interface EcsWorld<S extends Schema = Schema> {
  readonly schema: S;
  /** For some components, one that is attached with it, and starts with the same values. */
  readonly companions: Partial<Record<NameIn<S>, NameIn<S>>>;
  readonly components: { readonly [Name in keyof S]: Record<keyof S[Name], Float64Array> };
  /** The entities that have each component. */
  readonly having: Record<NameIn<S>, readonly number[]>;
  /** Each component again, in order and as lists, for work that goes through them all. */
  readonly tables: readonly { name: NameIn<S>; entities: readonly number[]; columns: readonly Float64Array[] }[];
  /** One more than the highest possible entity id. */
  readonly capacity: number;
  readonly ids: ReturnType<typeof createEntityIndex>;
  /** What `select` has found, kept because each bitECS `query()` costs time and garbage. */
  readonly selections: Map<object, unknown>;
  /** How many ticks have finished. */
  tick: number;
  /** The names of the systems that are switched off. */
  readonly off: Set<string>;
}

/** `resources` are what belongs to the world and to no entity. */
export function createEcsWorld<S extends Schema, Resources extends object>(
  schema: S,
  companions: EcsWorld<S>["companions"],
  capacity: number,
  resources: Resources,
): EcsWorld<S> & Resources {
  const components = mapValues(schema, (fields) => mapValues(fields, () => new Float64Array(capacity)));
  const ids = createEntityIndex();
  const base = { schema, companions, components, capacity, ids, selections: new Map(), tick: 0, off: new Set() };
  const world = createWorld({ ...base, ...resources }, ids);
  const having = mapValues(components, (store) => query(world, [store]));
  const tables = Object.keys(schema).map((name) => ({
    name,
    entities: having[name],
    columns: Object.values(components[name]),
  }));
  return Object.assign(world, { having, tables }) as unknown as EcsWorld<S> & Resources;
}

export function mapValues<Value, Result>(
  record: Record<string, Value>,
  convert: (value: Value, key: string) => Result,
): Record<string, Result> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

export function namesIn<S extends Schema>(world: EcsWorld<S>): NameIn<S>[] {
  return Object.keys(world.schema);
}

export function has<S extends Schema>(world: EcsWorld<S>, entity: number, name: NameIn<S>): boolean {
  return hasComponent(world, entity, world.components[name]);
}

/**
 * The entities that match, as a list that bitECS keeps up to date, in no particular order.
 * It is remembered by the identity of `terms`, so pass a constant.
 */
export function select<S extends Schema>(world: EcsWorld<S>, terms: Query<S>): readonly number[] {
  return (world.selections.get(terms) as readonly number[] | undefined) ?? register(world, terms);
}

function register<S extends Schema>(world: EcsWorld<S>, terms: Query<S>): readonly number[] {
  const stores = terms.map((term) => (term[0] === "!" ? Not(world.components[term.slice(1)]) : world.components[term]));
  const found = query(world, stores, noCommit) as readonly number[];
  world.selections.set(terms, found);
  return found;
}

/** A copy in order of id, for work whose result would otherwise depend on the order of a list. */
export function ascending(entities: readonly number[]): number[] {
  return [...entities].sort((a, b) => a - b);
}
