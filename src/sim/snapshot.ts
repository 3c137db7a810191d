import { addComponent, commitRemovals, entityExists, getAllEntities, removeComponent, removeEntity } from "bitecs";
import { COMPONENT_NAMES, type Store } from "./components";
import { createEntityWithId } from "./entities";
import type { World } from "./world";

/** A world between two ticks. It fits any world that was made with the same rules and seed. */
export interface Snapshot {
  readonly tick: number;
  readonly off: readonly string[];
  /** For each component: how many entities have it, then each one's id and fields. */
  readonly values: Float64Array;
}

export function takeSnapshot(world: World): Snapshot {
  let size = 0;
  for (const name of COMPONENT_NAMES) {
    size += 1 + world.having[name].length * (1 + Object.keys(world.components[name]).length);
  }
  const values = new Float64Array(size);
  let at = 0;
  for (const name of COMPONENT_NAMES) {
    const columns = Object.values(world.components[name] as Store);
    values[at++] = world.having[name].length;
    for (const entity of world.having[name]) {
      values[at++] = entity;
      for (const column of columns) values[at++] = column[entity];
    }
  }
  return { tick: world.tick, off: [...world.off], values };
}

/** Brings back every entity under its old id, since edits and `BallTarget` refer to entities by id. */
export function restoreSnapshot(world: World, { tick, off, values }: Snapshot): void {
  // For each id, the last component that the snapshot gave it.
  const lastGiven = new Int32Array(world.capacity).fill(-1);
  let at = 0;
  for (const [index, name] of COMPONENT_NAMES.entries()) {
    const store: Store = world.components[name];
    const columns = Object.values(store);
    for (let left = values[at++]; left > 0; left--) {
      const entity = values[at++] | 0;
      if (!entityExists(world, entity)) createEntityWithId(world, entity);
      addComponent(world, entity, store);
      for (const column of columns) column[entity] = values[at++];
      lastGiven[entity] = index;
    }
    for (const entity of world.having[name]) if (lastGiven[entity] !== index) removeComponent(world, entity, store);
  }
  for (const entity of getAllEntities(world)) if (lastGiven[entity] < 0) removeEntity(world, entity);
  commitRemovals(world);

  world.tick = tick;
  world.off.clear();
  for (const name of off) world.off.add(name);
  world.events.clear();
}
