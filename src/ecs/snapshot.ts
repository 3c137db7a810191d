import type { EcsWorld } from "./world";

/** A world between two ticks. It fits any world with the same schema and capacity. */
export interface Snapshot {
  readonly tick: number;
  readonly off: readonly string[];
  readonly entities: Int32Array;
  readonly lastBirth: number;
  /** Each entity's birth. Then, for each component: how many entities have it, and each one's id and fields. */
  readonly values: Float64Array;
}

export function takeSnapshot(world: EcsWorld): Snapshot {
  const tables = Object.entries(world.components).map(([name, store]) => ({
    entities: world.query(name),
    columns: Object.values(store),
  }));
  const all = world.query();
  const values = new Float64Array(
    tables.reduce((size, each) => size + 1 + each.entities.length * (1 + each.columns.length), all.length),
  );
  let at = 0;
  for (const entity of all) values[at++] = world.births[entity];
  for (const { entities, columns } of tables) {
    values[at++] = entities.length;
    for (const entity of entities) {
      values[at++] = entity;
      for (const column of columns) values[at++] = column[entity];
    }
  }
  return { tick: world.tick, off: [...world.off], entities: Int32Array.from(all), lastBirth: world.lastBirth, values };
}

/** Brings back every entity under its old id, since components and recorded edits refer to entities by id. */
export function restoreSnapshot(world: EcsWorld, { tick, off, entities, lastBirth, values }: Snapshot): void {
  // For each id, the last thing that the snapshot gave it: 1 for its existence, and then each component in turn.
  const lastGiven = new Int32Array(world.capacity);
  let [at, turn] = [0, 1];
  for (const entity of entities) {
    if (!world.exists(entity)) world.create(entity);
    world.births[entity] = values[at++];
    lastGiven[entity] = turn;
  }
  for (const [name, store] of Object.entries(world.components)) {
    const columns = Object.values(store);
    turn++;
    for (let left = values[at++]; left > 0; left--) {
      const entity = values[at++] | 0;
      if (!world.has(entity, name)) world.add(entity, name);
      for (const column of columns) column[entity] = values[at++];
      lastGiven[entity] = turn;
    }
    for (const entity of world.query(name)) if (lastGiven[entity] !== turn) world.remove(entity, name);
  }
  for (const entity of world.query()) if (lastGiven[entity] === 0) world.despawn(entity);

  world.tick = tick;
  world.lastBirth = lastBirth;
  world.off.clear();
  for (const name of off) world.off.add(name);
}
