import { hashTables, type Table } from "../ecs/hash";
import type { MatchWorld } from "./assembly";
import { covered, FIXED_FIELDS } from "./hash-coverage";

/** 16 hex digits for the game's state. */
export function hashWorld(world: MatchWorld): string {
  const tables: Table[] = [];
  for (const name in world.schema)
    if (!world.assembly.unhashed.includes(name) && world.query(name).length > 0) tables.push(...tablesOf(world, name));
  return hashTables(world.tick, world.seed, tables);
}

/** A new field counts only where it has left its default, so that adding one changes the hash of no earlier match. */
function tablesOf(world: MatchWorld, name: string): Table[] {
  const [store, fields, fixed] = [world.components[name], world.schema[name], FIXED_FIELDS[name] ?? []];
  const added = Object.keys(fields).filter((field) => !fixed.includes(field));
  return [
    { name, entities: covered(world, name), columns: fixed.map((field) => store[field]).filter(Boolean) },
    ...added.map((field) => ({
      name: `${name}.${field}`,
      entities: world.query(name).filter((id) => store[field][id] !== fields[field].initial),
      columns: [store[field]],
    })),
  ];
}
