import type { Field } from "../../../ecs/fields";
import { NO_ENTITY } from "../../../ecs/ids";
import type { Change, FieldAddress } from "../../../ecs/inspect";
import type { MatchWorld } from "../../../match/assembly/assembly";
import { goToHeight, isGoTo, pushShare, STILL } from "../../../sim/command";
import { nameOfEntity } from "./names";

export function brief(value: number | null): string {
  return value === null ? "none" : String(Number(value.toFixed(2)));
}

/** What each value stands for, from `min` up, if the field is a choice. */
export function choicesOf({ names, whole, min, max, unit }: Field): readonly string[] | undefined {
  return names ?? (whole && min === 0 && max === 1 && !unit ? ["no", "yes"] : undefined);
}

/** What follows the number: its unit, or what it stands for. */
export function meaningOf(world: MatchWorld, { unit }: Field, value: number): string {
  if (unit === "id") return value === NO_ENTITY ? "none" : nameOfEntity(world, value);
  if (unit !== "command") return unit;
  if (isGoTo(value)) return `go to ${goToHeight(value)}`;
  return value === STILL ? "still" : `${value > 0 ? "up" : "down"} ${Math.round(100 * Math.abs(pushShare(value)))}%`;
}

/** The word that a value stands for, if it is no quantity. */
function wordFor(world: MatchWorld, declared: Field, value: number): string | undefined {
  if (["id", "command"].includes(declared.unit)) return meaningOf(world, declared, value);
  return choicesOf(declared)?.[value - declared.min];
}

/** With no unit, and with its points in line, for a column of them. */
export function describeBare(world: MatchWorld, declared: Field, value: number): string {
  return wordFor(world, declared, value) ?? (declared.whole ? String(value) : value.toFixed(2));
}

export function describeValue(
  world: MatchWorld,
  { component, field }: Omit<FieldAddress, "id">,
  value: number | null,
): string {
  const declared = world.schema[component]?.[field];
  if (value === null || !declared) return brief(value);
  return wordFor(world, declared, value) ?? `${brief(value)} ${declared.unit}`.trim();
}

/** As "1 → 2 units", with a unit that both share said once. */
export function describeChange(world: MatchWorld, change: Omit<Change, "id">): string {
  const [from, to] = [change.from, change.to].map((value) => describeValue(world, change, value));
  return `${change.to !== null && /^-?\d/.test(from) && /^-?\d/.test(to) ? brief(change.from) : from} → ${to}`;
}
