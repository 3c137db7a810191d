import { getAllEntities } from "bitecs";
import { COMPONENT_NAMES, type Store } from "./components";
import { has, type World } from "./world";

/** The world as plain data, for the console and the debugger. */

export type ComponentData = Record<string, Record<string, number>>;

export interface EntityData {
  readonly id: number;
  readonly kind: "ball" | "paddle" | "powerUp" | "match" | "other";
  readonly components: ComponentData;
}

/** One field that a system wrote. `from` is null if it has just appeared, and `to` if it has gone. */
export interface Change {
  readonly id: number;
  readonly component: string;
  readonly field: string;
  readonly from: number | null;
  readonly to: number | null;
}

export function entityIds(world: World): number[] {
  return [...getAllEntities(world)].sort((a, b) => a - b);
}

export function kindOf(world: World, id: number): EntityData["kind"] {
  if (has(world, id, "Ball")) return "ball";
  if (has(world, id, "Paddle")) return "paddle";
  if (has(world, id, "PowerUp")) return "powerUp";
  return has(world, id, "MatchState") ? "match" : "other";
}

export function describeEntity(world: World, id: number): EntityData {
  const components: ComponentData = {};
  for (const name of COMPONENT_NAMES) {
    if (!has(world, id, name)) continue;
    const columns = Object.entries(world.components[name] as Store);
    components[name] = Object.fromEntries(columns.map(([field, column]) => [field, column[id] + 0]));
  }
  return { id, kind: kindOf(world, id), components };
}

export function describeWorld(world: World): EntityData[] {
  return entityIds(world).map((id) => describeEntity(world, id));
}

export function changesBetween(before: readonly EntityData[], after: readonly EntityData[]): Change[] {
  const [old, fresh] = [before, after].map((list) => new Map(list.map(({ id, components }) => [id, components])));
  const changes: Change[] = [];
  for (const id of new Set([...old.keys(), ...fresh.keys()])) {
    for (const [component, fields] of Object.entries({ ...old.get(id), ...fresh.get(id) })) {
      for (const field of Object.keys(fields)) {
        const from = old.get(id)?.[component]?.[field] ?? null;
        const to = fresh.get(id)?.[component]?.[field] ?? null;
        if (from !== to) changes.push({ id, component, field, from, to });
      }
    }
  }
  return changes;
}
