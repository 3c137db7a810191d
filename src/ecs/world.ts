import * as bitecs from "bitecs";
import { type Field, fits } from "./fields";
import { hashText } from "./hash";
import { NO_ENTITY } from "./ids";

/** Each component's fields, by the component's name. One with no fields is a tag. */
export type Schema = Record<string, Record<string, Field>>;
export type NameIn<S extends Schema> = keyof S & string;

/** A component that an entity must have, or after a `!` must not. */
export type Term<S extends Schema> = NameIn<S> | `!${NameIn<S>}`;

/** A list of components with values. A field that is left out takes its default. */
export type PrefabOf<S extends Schema> = { readonly [Name in keyof S]?: { -readonly [Key in keyof S[Name]]?: number } };

/** One array for each field, indexed by entity id. It holds 0 for an entity that lacks the component. */
export type Store = Record<string, Float64Array>;
export type Stores<S extends Schema> = {
  readonly [Name in keyof S]: { readonly [Key in keyof S[Name]]: Float64Array };
};

/** A tick that spawns more takes some of the next one's. */
const BIRTHS_PER_TICK = 32_768;
/** As many as a birth's fraction can still tell apart after days of play. */
const FRACTIONS = 4096;

/** A bitECS world, with a store for each component in a schema. */
export class EcsWorld {
  /** How many ticks have finished. */
  tick = 0;
  /** The names of the systems that are switched off. */
  readonly off = new Set<string>();
  schema: Schema = {};
  components: Record<string, Store> = {};
  private readonly bitecs = bitecs.createWorld();
  /** bitECS can't be asked for a particular id, which a replay needs. So it keeps every id, and this tags those in use. */
  private readonly inUse = {};
  private highestId = NO_ENTITY;
  /** An id is used again, and a birth is not: it tells an entity from any other that has had its id. No system reads it. */
  readonly births: Float64Array;
  lastBirth = 0;
  /** Incremented whenever any query's result changes. */
  revision = 0;
  private cache: CachedQuery = { longer: new Map() };
  private readonly observers: (() => void)[] = [];

  constructor(
    schema: Schema,
    /** One more than the highest possible id. */
    readonly capacity: number,
  ) {
    this.births = new Float64Array(capacity);
    this.declare(schema);
  }

  /** Migrates to another schema. A value is kept, unless it is out of the new range or was its field's default. */
  declare(schema: Schema): void {
    const [old, stores] = [this.schema, this.components];
    // As text, since the order of the fields counts too: a snapshot goes by it.
    const changed = Object.keys(old).filter((name) => JSON.stringify(old[name]) !== JSON.stringify(schema[name]));
    const rows = changed.flatMap((name) =>
      this.query(name).map((id) => ({ id, name, values: mapValues(stores[name], (column) => column[id]) })),
    );
    for (const { id, name } of rows) this.remove(id, name);
    for (const stop of this.observers.splice(0)) stop();
    this.cache = { longer: new Map() };
    this.revision++;
    this.schema = schema;
    this.components = mapValues(schema, (fields, name) =>
      name in old && !changed.includes(name) ? stores[name] : mapValues(fields, () => new Float64Array(this.capacity)),
    );
    for (const { id, name, values } of rows.filter((row) => row.name in schema)) {
      const stays = (field: string, range: Field): boolean =>
        fits(values[field], range) && values[field] !== old[name][field].initial;
      this.add(
        id,
        name,
        mapValues(schema[name], (range, field) => (stays(field, range) ? values[field] : undefined)),
      );
    }
  }

  /** The entities that match, in order of id. The list never changes, so a loop over it may spawn and despawn. */
  query(...terms: readonly string[]): readonly number[] {
    let cached = this.cache;
    for (const term of terms) cached = cached.longer.get(term) ?? extend(cached, term);
    return cached.found ?? this.find(cached, terms);
  }

  exists(id: number): boolean {
    return bitecs.hasComponent(this.bitecs, id, this.inUse);
  }

  has(id: number, name: string): boolean {
    return bitecs.hasComponent(this.bitecs, id, this.components[name]);
  }

  /** Makes an entity with no components, under an id that is free. `names` are those that it is about to be given. */
  create(id: number, names: readonly string[] = []): void {
    while (this.highestId < id) this.highestId = bitecs.addEntity(this.bitecs);
    bitecs.addComponent(this.bitecs, id, this.inUse);
    // By the tick and the components too, so that two futures of a match share a birth only for the same entity.
    this.lastBirth = Math.max(this.lastBirth + 1, this.tick * BIRTHS_PER_TICK);
    this.births[id] = this.lastBirth + ((hashText(names.join()) >>> 0) % FRACTIONS) / FRACTIONS;
  }

  /** Gives an entity one component, and writes every field. */
  add(id: number, name: string, values: Partial<Record<string, number>> = {}): void {
    const store = this.components[name];
    bitecs.addComponent(this.bitecs, id, store);
    for (const field in store) store[field][id] = values[field] ?? this.schema[name][field].initial;
  }

  /** Also clears its fields, so that nothing can depend on what an id used to be. */
  remove(id: number, name: string): void {
    const store = this.components[name];
    bitecs.removeComponent(this.bitecs, id, store);
    for (const field in store) store[field][id] = 0;
  }

  despawn(id: number): void {
    bitecs.removeComponent(this.bitecs, id, this.inUse);
    for (const name in this.schema) this.remove(id, name);
  }

  private find(cached: CachedQuery, terms: readonly string[]): readonly number[] {
    const termFor = (term: string): object => {
      const store = this.components[term.replace("!", "")];
      if (!store) throw new RangeError(`A query names "${term}", and there is no such component.`);
      return term[0] === "!" ? bitecs.Not(store) : store;
    };
    const forget = (): void => {
      cached.found = undefined;
      this.revision++;
    };
    if (!cached.stores) {
      cached.stores = [this.inUse, ...terms.map(termFor)];
      for (const hook of [bitecs.onAdd, bitecs.onRemove])
        this.observers.push(bitecs.observe(this.bitecs, hook(...cached.stores), forget));
    }
    // bitECS's own order depends on the past, which a restored world doesn't share.
    cached.found = [...bitecs.query(this.bitecs, cached.stores)].sort((a, b) => a - b);
    return cached.found;
  }
}

/** A node in a trie of queries, by term. Its result is cached until a bitECS observer invalidates it. */
interface CachedQuery {
  readonly longer: Map<string, CachedQuery>;
  stores?: object[];
  found?: readonly number[];
}

function extend({ longer }: CachedQuery, term: string): CachedQuery {
  const cached = { longer: new Map(), stores: undefined, found: undefined };
  longer.set(term, cached);
  return cached;
}

export function mapValues<Value, Result>(
  record: Readonly<Record<string, Value>>,
  convert: (value: Value, key: string) => Result,
): Record<string, Result> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}
