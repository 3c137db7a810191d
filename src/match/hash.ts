import { hashTables } from "../ecs/hash";
import { type EcsWorld, mapValues, type Schema } from "../ecs/world";

/** The fields that a hash covers, by component. */
export type Coverage = Readonly<Record<string, readonly string[]>>;

/** The AI reaches the match only through its commands, which are recorded. With its state left out, a new AI breaks no replay. */
const AI_STATE = ["AIControl", "BallTarget", "Tactics"];

/** The fields are sorted, so that the order in which they are declared doesn't matter. */
export function coverageOf(schema: Schema): Coverage {
  const covered = Object.entries(schema).filter(([name]) => !AI_STATE.includes(name));
  return mapValues(Object.fromEntries(covered), (fields) => Object.keys(fields).sort());
}

type Hashable = EcsWorld & { readonly seed: number; readonly assembly: { readonly hashed: Coverage } };

/** 16 hex digits for the game's state. */
export function hashWorld(world: Hashable): string {
  return hashFields(world, world.assembly.hashed);
}

export function hashFields(world: Hashable, coverage: Coverage): string {
  const tables = Object.entries(coverage).map(([name, fields]) => ({
    name,
    entities: world.query(name),
    columns: fields.map((field) => world.components[name][field]),
  }));
  return hashTables(world.tick, world.seed, tables);
}
