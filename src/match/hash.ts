import { hashTables, type Table } from "../ecs/hash";
import type { World } from "../sim/world";
import { covered } from "./old-files/extended";
import { VERSION_2_FIELDS } from "./old-files/released";

/** The AI's thoughts reach the game only as commands. Leaving them out lets old replays survive a new AI. */
const UNHASHED = ["AIControl", "BallTarget", "Tactics", "SetUp"];

/** 16 hex digits for the game's state. */
export function hashWorld(world: World): string {
  const names = Object.keys(world.schema).filter((name) => !UNHASHED.includes(name) && world.query(name).length > 0);
  return hashTables(
    world.tick,
    world.seed,
    names.flatMap((name) => tablesOf(world, name)),
  );
}

/** A new field counts only where it has left its default, so that adding one changes the hash of no earlier match. */
function tablesOf(world: World, name: string): Table[] {
  const store = world.components[name];
  const released: string[] = VERSION_2_FIELDS[name]?.match(/\w+/g) ?? [];
  const added = Object.entries(world.schema[name]).filter(([field]) => !released.includes(field));
  return [
    { name, entities: covered(world, name), columns: released.flatMap((field) => store[field] ?? []) },
    ...added.map(([field, { initial }]) => ({
      name: `${name}.${field}`,
      entities: world.query(name).filter((id) => store[field][id] !== initial),
      columns: [store[field]],
    })),
  ];
}
