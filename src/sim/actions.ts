import { commitRemovals, entityExists } from "bitecs";
import { COMPONENTS, type ComponentName, type Store } from "./components";
import { opponentOf, type Side } from "./court";
import type { Field } from "./fields";
import { describeEntity } from "./inspect";
import { SCHEDULE } from "./schedule";
import { seat } from "./spawn";
import { skipLevel } from "./systems/level";
import { has, MATCH, NO_ENTITY, type World } from "./world";

/** Everything other than a command that can change a world from outside. A recording lists them all. */
export type Action =
  | { type: "edit"; id: number; component: string; fields: Record<string, number> }
  | { type: "switch"; system: string; enabled: boolean }
  | { type: "skipLevel" }
  | { type: "forfeit"; side: Side }
  | { type: "seat"; side: Side; ai: boolean };

type Edit = Extract<Action, { type: "edit" }>;

/** Throws an error that says what is valid, and changes nothing, if the action doesn't fit the world. */
export function applyAction(world: World, action: Action): void {
  switch (action.type) {
    case "edit":
      checkEdit(world, action);
      applyEdit(world, action);
      break;
    case "switch":
      checkName(
        "system",
        action.system,
        SCHEDULE.map(({ name }) => name),
      );
      if (action.enabled) world.off.delete(action.system);
      else world.off.add(action.system);
      break;
    case "skipLevel":
      skipLevel(world);
      break;
    case "forfeit":
      world.components.MatchState.winner[MATCH] = opponentOf(action.side);
      break;
    case "seat":
      seat(world, action.side, action.ai);
      commitRemovals(world);
  }
}

export function checkName(what: string, name: unknown, valid: readonly string[]): void {
  if (valid.includes(name as string)) return;
  throw new RangeError(`Unknown ${what} "${String(name)}". Valid names: ${valid.join(", ")}.`);
}

export function checkNumber(what: string, value: unknown, { min, max, whole }: Omit<Field, "editable">): void {
  if (typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value))) return;
  const got = typeof value === "string" ? `"${value}"` : String(value);
  throw new RangeError(`${what} must be a ${whole ? "whole" : "finite"} number from ${min} to ${max}, not ${got}.`);
}

function checkEdit(world: World, { id, component, fields }: Edit): void {
  if (!Number.isInteger(id) || !entityExists(world, id)) {
    throw new RangeError(`Unknown entity ${String(id)}. Valid ids are listed in state().entities.`);
  }
  checkName(`component of entity ${id}:`, component, Object.keys(describeEntity(world, id).components));
  const declared: Record<string, Field> = COMPONENTS[component as ComponentName];
  if (typeof fields !== "object" || fields === null) {
    throw new TypeError(
      `Give the fields of ${component} as an object. Valid names: ${Object.keys(declared).join(", ")}.`,
    );
  }
  for (const [name, value] of Object.entries(fields)) {
    checkName(`field of ${component}:`, name, Object.keys(declared));
    const field = declared[name];
    if (!field.editable) throw new RangeError(`${component}.${name} is read-only: only systems write it.`);
    const max = component === "Score" ? world.rules.winningScore || field.max : field.max;
    checkNumber(`${component}.${name}`, value, { ...field, max });
    if (component === "BallTarget" && value !== NO_ENTITY && !has(world, value, "Ball")) {
      throw new RangeError(`BallTarget.ball must be a ball's id, or 0 for none, not ${value}.`);
    }
  }
}

function applyEdit(world: World, { id, component, fields }: Edit): void {
  const { Ball, Previous } = world.components;
  const store: Store = world.components[component as ComponentName];
  for (const [name, value] of Object.entries(fields)) {
    store[name][id] = value;
    // A body that is put somewhere has not travelled there, and must hit nothing on the way.
    if (component === "Position") (Previous as Store)[name][id] = value;
  }
  // A ball that is given a velocity is in play, or its serve would overwrite the edit.
  if (component === "Velocity" && has(world, id, "Ball")) Ball.wait[id] = 0;
}
