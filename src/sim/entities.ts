import { addComponent, addEntity, entityExists, removeEntity } from "bitecs";
import type { ComponentName, Store, Values } from "./components";
import type { World } from "./world";

/** Takes the lowest free id. That follows from the state alone, so a restored world picks the same one. */
export function createEntity(world: World): number {
  const hasGaps = world.ids.aliveCount < world.ids.maxId;
  let id = hasGaps ? 1 : world.ids.maxId + 1;
  while (entityExists(world, id)) id++;
  createEntityWithId(world, id);
  return id;
}

/** bitECS recycles ids in the order in which they were freed, so take ids until this one comes up. */
export function createEntityWithId(world: World, id: number): void {
  if (id >= world.capacity) throw new RangeError(`The world has room for ${world.capacity - 1} entities.`);
  const passedOver: number[] = [];
  for (let next = addEntity(world); next !== id; next = addEntity(world)) passedOver.push(next);
  for (const entity of passedOver) removeEntity(world, entity);
}

/** Adds a component. It demands every field, because a recycled id keeps its old data. */
export function attach<Name extends ComponentName>(
  world: World,
  entity: number,
  name: Name,
  values: Values<Name>,
): void {
  const store: Store = world.components[name];
  addComponent(world, entity, store);
  for (const [field, value] of Object.entries<number>(values)) store[field][entity] = value;
}
