import { addComponent, commitRemovals, entityExists, getAllEntities } from "bitecs";
import { claimId, despawn, detach } from "./entities";
import type { EcsWorld, Schema, Store } from "./world";

/** A world between two ticks. It fits any world with the same schema and capacity. */
export interface Snapshot {
  readonly tick: number;
  readonly off: readonly string[];
  readonly entities: Int32Array;
  /** For each component: how many entities have it, then each one's id and fields. */
  readonly values: Float64Array;
}

export function takeSnapshot<S extends Schema>(world: EcsWorld<S>): Snapshot {
  let size = 0;
  for (const { entities, columns } of world.tables) size += 1 + entities.length * (1 + columns.length);
  const values = new Float64Array(size);
  let at = 0;
  for (const { entities, columns } of world.tables) {
    values[at++] = entities.length;
    for (const entity of entities) {
      values[at++] = entity;
      for (const column of columns) values[at++] = column[entity];
    }
  }
  return { tick: world.tick, off: [...world.off], entities: Int32Array.from(getAllEntities(world)), values };
}

/** Brings back every entity under its old id, since components and recorded edits refer to entities by id. */
export function restoreSnapshot<S extends Schema>(world: EcsWorld<S>, { tick, off, entities, values }: Snapshot): void {
  // For each id, the last thing that the snapshot gave it: 1 for its existence, and then each component in turn.
  const lastGiven = new Int32Array(world.capacity);
  for (const entity of entities) {
    if (!entityExists(world, entity)) claimId(world, entity);
    lastGiven[entity] = 1;
  }
  let [at, turn] = [0, 1];
  for (const { name, columns } of world.tables) {
    const store: Store = world.components[name];
    turn++;
    for (let left = values[at++]; left > 0; left--) {
      const entity = values[at++] | 0;
      addComponent(world, entity, store);
      for (const column of columns) column[entity] = values[at++];
      lastGiven[entity] = turn;
    }
    for (const entity of world.having[name]) if (lastGiven[entity] !== turn) detach(world, entity, name);
  }
  for (const entity of getAllEntities(world)) if (lastGiven[entity] === 0) despawn(world, entity);
  commitRemovals(world);

  world.tick = tick;
  world.off.clear();
  for (const name of off) world.off.add(name);
}
