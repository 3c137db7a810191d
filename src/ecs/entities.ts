import { addComponent, addEntity, entityExists, removeComponent, removeEntity } from "bitecs";
import type { EcsWorld, NameIn, Schema, Store } from "./world";

/** bitECS never hands out this id. */
export const NO_ENTITY = 0;

/** A list of components with values. A field that is left out takes its default. */
export type Prefab<S extends Schema> = { readonly [Name in keyof S]?: Partial<Record<keyof S[Name], number>> };

/** The lowest id that is free in a range, or NO_ENTITY. It follows from the state alone, so a restored world agrees. */
export function freeId<S extends Schema>(world: EcsWorld<S>, from: number, below: number): number {
  for (let id = from; id < below; id++) if (!entityExists(world, id)) return id;
  return NO_ENTITY;
}

export function spawnAs<S extends Schema>(world: EcsWorld<S>, id: number, prefab: Prefab<S>): number {
  claimId(world, id);
  for (const name in prefab) attach(world, id, name, prefab[name]);
  return id;
}

/** bitECS hands out whichever id was freed last, so put this one in that place. */
export function claimId<S extends Schema>(world: EcsWorld<S>, id: number): void {
  const { ids } = world;
  while (ids.maxId < id) ids.sparse[++ids.maxId] = ids.dense.push(ids.maxId) - 1;
  const displaced = ids.dense[ids.aliveCount];
  ids.dense[ids.sparse[id]] = displaced;
  ids.sparse[displaced] = ids.sparse[id];
  ids.dense[ids.aliveCount] = id;
  addEntity(world);
}

export function attach<S extends Schema, Name extends NameIn<S>>(
  world: EcsWorld<S>,
  entity: number,
  name: Name,
  values?: Prefab<S>[Name],
): void {
  const store: Store = world.components[name];
  const fields = world.schema[name];
  addComponent(world, entity, store);
  for (const field in fields)
    store[field][entity] = (values as Record<string, number>)?.[field] ?? fields[field].initial;
  const companion = world.companions[name];
  if (companion) attach(world, entity, companion, values as Prefab<S>[NameIn<S>]);
}

/** Also clears its fields, so that nothing can depend on what an id used to be. */
export function detach<S extends Schema>(world: EcsWorld<S>, entity: number, name: NameIn<S>): void {
  removeComponent(world, entity, world.components[name]);
  clear(world.components[name], entity);
}

export function despawn<S extends Schema>(world: EcsWorld<S>, entity: number): void {
  for (const { columns } of world.tables) for (const column of columns) column[entity] = 0;
  removeEntity(world, entity);
}

function clear(store: Store, entity: number): void {
  for (const field in store) store[field][entity] = 0;
}
