import { fits, type Range } from "./fields";
import type { FieldAddress } from "./inspect";
import type { EcsWorld, Schema } from "./world";

/** Checks on input from outside, derived from the schema. Each error says what is valid. */

export function checkName(what: string, name: unknown, valid: readonly string[]): void {
  if (valid.includes(name as string)) return;
  throw new RangeError(`Unknown ${what} "${String(name)}". Valid names: ${valid.join(", ") || "none"}.`);
}

export function checkNumber(what: string, value: unknown, range: Range): void {
  if (fits(value, range)) return;
  const { min, max, whole } = range;
  const got = typeof value === "string" ? `"${value}"` : String(value);
  throw new RangeError(`${what} must be a ${whole ? "whole" : "finite"} number from ${min} to ${max}, not ${got}.`);
}

export function checkObject(what: string, value: unknown, keys: readonly string[]): void {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return;
  throw new TypeError(`Give ${what} as an object. Valid names: ${keys.join(", ") || "none"}.`);
}

export function checkEntity(world: EcsWorld, id: number): void {
  if (Number.isInteger(id) && id > 0 && id < world.capacity && world.exists(id)) return;
  throw new RangeError(`Unknown entity ${String(id)}. Valid ids are listed in state().entities.`);
}

export function checkComponent(world: EcsWorld, name: string): string {
  checkName("component", name, Object.keys(world.schema));
  return name;
}

/** A component's name, perhaps after a `!`. */
export function checkTerm(world: EcsWorld, term: string): void {
  checkComponent(world, String(term).replace(/^!/, ""));
}

export function checkComponentOf(world: EcsWorld, id: number, name: string): string {
  checkEntity(world, id);
  const valid = Object.keys(world.schema).filter((each) => world.has(id, each));
  checkName(`component of entity ${id}:`, name, valid);
  return name;
}

export function checkFields(schema: Schema, component: string, fields: object): void {
  const declared = schema[component];
  checkObject(`the fields of ${component}`, fields, Object.keys(declared));
  for (const [name, value] of Object.entries(fields)) {
    checkName(`field of ${component}:`, name, Object.keys(declared));
    checkNumber(`${component}.${name}`, value, declared[name]);
  }
}

/** The entity need not exist now: it may have once. */
export function checkAddress(world: EcsWorld, { id, component, field }: FieldAddress): void {
  checkNumber("An entity's id", id, { min: 1, max: world.capacity - 1, whole: true });
  checkName(`field of ${checkComponent(world, component)}:`, field, Object.keys(world.schema[component]));
}
