import { commitRemovals } from "bitecs";
import { checkName } from "../ecs/check";
import { attach, despawn, detach, NO_ENTITY } from "../ecs/entities";
import type { ComponentData, Fields } from "../ecs/inspect";
import { has, type Store } from "../ecs/world";
import { raiseShields } from "./boosts";
import type { ComponentName } from "./components";
import { opponentOf, type Side } from "./court";
import { VERSION_1_COMPONENTS } from "./hash";
import { checkAttach, checkDespawn, checkDetach, checkEdit, checkSpawn } from "./refusals";
import { SCHEDULE } from "./schedule";
import { seat } from "./spawn";
import { skipLevel } from "./systems/level";
import { matchOf, spawn, type World } from "./world";

/** Everything other than a command that can change a world from outside. A recording lists them all. */
export type Action =
  | { type: "edit"; id: number; component: string; fields: Fields }
  | { type: "spawn"; components: ComponentData }
  | { type: "despawn"; id: number }
  | { type: "attach"; id: number; component: string; fields: Fields }
  | { type: "detach"; id: number; component: string }
  | { type: "switch"; system: string; enabled: boolean }
  | { type: "skipLevel" }
  | { type: "forfeit"; side: Side }
  | { type: "seat"; side: Side; ai: boolean };

/**
 * Returns the entity that it spawned, if it did. Throws an error that says what is valid, and changes nothing, if the
 * action doesn't fit the world.
 */
export function applyAction(world: World, action: Action): number {
  const spawned = apply(world, action);
  if (isBeyondVersion1(world, action)) attach(world, matchOf(world), "Extended");
  commitRemovals(world);
  if ("component" in action && action.component === "Boosts") raiseShields(world);
  commitRemovals(world);
  return spawned;
}

function apply(world: World, action: Action): number {
  switch (action.type) {
    case "spawn": {
      checkSpawn(world, action.components);
      const { Previous: _, ...components } = action.components;
      return spawn(world, components, world.idsFor.extras);
    }
    case "despawn":
      checkDespawn(world, action.id);
      despawn(world, action.id);
      break;
    case "edit":
      edit(world, action.id, checkEdit(world, action.id, action.component, action.fields), action.fields);
      break;
    case "attach":
      attachTo(world, action.id, checkAttach(world, action.id, action.component, action.fields), action.fields);
      break;
    case "detach":
      detach(world, action.id, checkDetach(world, action.id, action.component));
      if (action.component === "Position") detach(world, action.id, "Previous");
      break;
    case "switch":
      checkName(
        "system",
        action.system,
        SCHEDULE.map(({ name }) => name),
      );
      world.off[action.enabled ? "delete" : "add"](action.system);
      break;
    case "skipLevel":
      skipLevel(world);
      break;
    case "forfeit":
      world.components.MatchState.winner[matchOf(world)] = opponentOf(action.side);
      break;
    case "seat":
      seat(world, action.side, action.ai);
  }
  return NO_ENTITY;
}

function attachTo(world: World, id: number, component: ComponentName, fields: Fields): void {
  const isPaddlesSolid = component === "Solid" && has(world, id, "Paddle");
  const values = isPaddlesSolid ? { halfHeight: world.components.Paddle.halfHeight[id], ...fields } : fields;
  attach(world, id, component, values);
  edit(world, id, component, values);
}

function edit(world: World, id: number, component: ComponentName, fields: Fields): void {
  const { Ball, Paddle, Previous, Solid } = world.components;
  const store: Store = world.components[component];
  for (const [name, value] of Object.entries(fields)) {
    store[name][id] = value;
    // A body that is put somewhere has not travelled there, and must hit nothing on the way.
    if (component === "Position") (Previous as Store)[name][id] = value;
  }
  // A ball that is given a velocity is in play, or its serve would overwrite the edit.
  if (component === "Velocity") Ball.wait[id] = 0;
  if ("halfHeight" in fields && has(world, id, "Paddle") && has(world, id, "Solid")) {
    Paddle.halfHeight[id] = Solid.halfHeight[id] = fields.halfHeight;
  }
}

function isBeyondVersion1(world: World, action: Action): boolean {
  if (action.type !== "edit") return ["spawn", "despawn", "attach", "detach"].includes(action.type);
  return !VERSION_1_COMPONENTS.includes(action.component) || has(world, action.id, "Scenery");
}
