import { hashTables, type Table } from "../ecs/hash";
import { mapValues } from "../ecs/world";
import type { World } from "../sim/world";
import { covered } from "./formats/legacy/extended";
import { VERSION_2_FIELDS } from "./formats/legacy/released";

/** The AI's thoughts reach the game only as commands. Leaving them out lets old replays survive a new AI. */
const UNHASHED = ["AIControl", "BallTarget", "Tactics", "SetUp"];

const RELEASED_FIELDS = mapValues(VERSION_2_FIELDS, (text): string[] => text.match(/\w+/g) ?? []);

/** 16 hex digits for the game's state. */
export function hashWorld(world: World): string {
  const tables: Table[] = [];
  for (const name in world.schema)
    if (!UNHASHED.includes(name) && world.query(name).length > 0) tables.push(...tablesOf(world, name));
  return hashTables(world.tick, world.seed, tables);
}

/** A new field counts only where it has left its default, so that adding one changes the hash of no earlier match. */
function tablesOf(world: World, name: string): Table[] {
  const [store, fields, released] = [world.components[name], world.schema[name], RELEASED_FIELDS[name] ?? []];
  const added = Object.keys(fields).filter((field) => !released.includes(field));
  return [
    { name, entities: covered(world, name), columns: released.map((field) => store[field]).filter(Boolean) },
    ...added.map((field) => ({
      name: `${name}.${field}`,
      entities: world.query(name).filter((id) => store[field][id] !== fields[field].initial),
      columns: [store[field]],
    })),
  ];
}
