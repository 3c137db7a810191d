import { checkName } from "../../ecs/check";
import { NO_ENTITY } from "../../ecs/ids";
import type { ComponentData, Fields } from "../../ecs/inspect";
import type { Store } from "../../ecs/world";
import { opponentOf, type Side } from "../../sim/court";
import { reordered } from "../../sim/order";
import { fitToHeight } from "../../sim/paddle-size";
import { seat } from "../../sim/spawn";
import { MATCH } from "../../sim/state";
import { skipLevel } from "../../sim/systems/level";
import type { System } from "../../sim/world";
import type { MatchWorld } from "../assembly/assembly";
import { findSystems } from "../assembly/system-names";
import { NEEDS_SANDBOX, namesOfSourceFeatures } from "../setup/sources";
import { storedForm } from "../stored-form";
import { checkAttach, checkDespawn, checkDetach, checkEdit, checkSpawn } from "./check-actions";

/** Everything other than a command that can change a world from outside. A recording lists them all. */
export type Action =
  | { type: "edit"; id: number; component: string; fields: Fields }
  | { type: "spawn"; components: ComponentData }
  | { type: "despawn"; id: number }
  | { type: "attach"; id: number; component: string; fields: Fields }
  | { type: "detach"; id: number; component: string }
  | { type: "switch"; system: string; enabled: boolean }
  | { type: "reorder"; systems: string[] }
  | { type: "load"; text: string }
  | { type: "unload"; name: string }
  | { type: "skipLevel" }
  | { type: "forfeit"; side: Side }
  | { type: "seat"; side: Side; ai: boolean };

interface Reloader {
  load(world: MatchWorld, source: string): unknown;
  unload(world: MatchWorld, name: string): void;
}

/** Hot reloading is for sources, so it comes with the sandbox, and a page that runs none never fetches it. */
let reloader: Reloader | undefined;

export function useReloader(fetched: Reloader): void {
  reloader = fetched;
}

function openReloader(): Reloader {
  if (!reloader) throw new Error(NEEDS_SANDBOX);
  return reloader;
}

/**
 * Returns the entity that it spawned, if it did. Throws an error that says what is valid, and changes nothing, if the
 * action doesn't fit the world.
 */
export function applyAction(world: MatchWorld, action: Action): number {
  const spawned = apply(world, action);
  world.startStream("edit");
  if (!("component" in action)) return spawned;
  for (const { name, edited } of world.assembly.features)
    world.runAs({ feature: name, inSetUp: false }, () => edited?.[action.component]?.(world, action.id));
  return spawned;
}

function apply(world: MatchWorld, action: Action): number {
  switch (action.type) {
    case "spawn": {
      checkSpawn(world, action.components);
      const { Previous: _, ...components } = storedForm(action.components);
      return world.spawn(components, world.assembly.ids.extras);
    }
    case "despawn":
      checkDespawn(world, action.id);
      world.despawn(action.id);
      break;
    case "edit":
      edit(world, action.id, checkEdit(world, action.id, action.component, action.fields), storedForm(action.fields));
      break;
    case "attach":
      attachTo(
        world,
        action.id,
        checkAttach(world, action.id, action.component, action.fields),
        storedForm(action.fields),
      );
      break;
    case "detach":
      world.detach(action.id, checkDetach(world, action.id, action.component));
      break;
    case "switch":
      switchSystem(world, action.system, action.enabled);
      break;
    case "reorder":
      world.schedule = scheduleAfterReorder(world, action.systems);
      break;
    case "load":
      openReloader().load(world, action.text);
      break;
    case "unload":
      checkName("loaded feature", action.name, namesOfSourceFeatures(world.assembly));
      openReloader().unload(world, action.name);
      break;
    case "skipLevel":
      skipLevel(world);
      break;
    case "forfeit":
      world.components.MatchState.winner[MATCH] = opponentOf(action.side);
      break;
    case "seat":
      seat(world, action.side, action.ai);
  }
  return NO_ENTITY;
}

function switchSystem(world: MatchWorld, system: string, enabled: boolean): void {
  for (const { name } of findSystems(world.schedule, system)) {
    if (enabled) world.off.delete(name);
    else world.off.add(name);
  }
}

/** A group stands for its members, in the order that they have. Throws unless each name is a sim system's, once. */
export function scheduleAfterReorder({ schedule }: MatchWorld, names: readonly string[]): readonly System[] {
  const members = names.flatMap((name) => findSystems(schedule, name, "sim system").map((system) => system.name));
  const repeated = members.find((name, at) => members.indexOf(name) < at);
  if (repeated) throw new RangeError(`${repeated} is named twice, and can have only one place.`);
  return reordered(schedule, members);
}

/** Whether it changes the schedule, and so can come only between ticks. */
export function changesSchedule({ type }: Action): boolean {
  return type === "load" || type === "unload" || type === "reorder";
}

function attachTo(world: MatchWorld, id: number, component: string, fields: Fields): void {
  const isPaddlesSolid = component === "Solid" && world.has(id, "Paddle");
  const values = isPaddlesSolid ? { halfHeight: world.components.Paddle.halfHeight[id], ...fields } : fields;
  world.attach(id, component, values);
  edit(world, id, component, values);
}

function edit(world: MatchWorld, id: number, component: string, fields: Fields): void {
  const { Ball, Paddle, Previous, Solid } = world.components;
  const store = world.components[component];
  for (const [name, value] of Object.entries(fields)) {
    store[name][id] = value;
    // A body that is put somewhere has not travelled there, and must hit nothing on the way.
    if (component === "Position") (Previous as Store)[name][id] = value;
  }
  // A ball that is given a velocity is in play, or its serve would overwrite the edit.
  if (component === "Velocity") Ball.wait[id] = 0;
  if (component === "Paddle") fitToHeight(world, id);
  if ("halfHeight" in fields && world.has(id, "Paddle") && world.has(id, "Solid")) {
    Paddle.halfHeight[id] = Solid.halfHeight[id] = fields.halfHeight;
  }
}
