import type { Field } from "../../ecs/fields";
import { NO_ENTITY } from "../../ecs/ids";
import type { Change, FieldAddress } from "../../ecs/inspect";
import type { MatchWorld } from "../../match/assembly";
import { explain, type Mismatch, type SystemSwitch } from "../../match/console/console";
import { goToHeight, isGoTo, pushShare, STILL } from "../../sim/command";
import type { System } from "../../sim/world";
import { brief, nameOfEntity } from "./widgets";

/** What the debugger says of systems, components and values, in words. */

/** The entities that a system's queries find, or that have a component. */
export function entitiesOfChoice(world: MatchWorld, chosen: string | undefined): readonly number[] {
  const system = world.assembly.schedule.find(({ name }) => name === chosen);
  if (system) return [...new Set(Object.values(system.queries).flatMap((terms) => world.query(...terms)))];
  const component = chosen === "render" ? "Look" : (chosen ?? "");
  return component in world.schema ? world.query(component) : [];
}

export function distanceOf({ missing, unwanted }: Mismatch): number {
  return missing.length + unwanted.length;
}

export function describeMismatch({ missing, unwanted }: Mismatch): string {
  const parts = [
    missing.length > 0 && `lacks ${missing.join(", ")}`,
    unwanted.length > 0 && `has ${unwanted.join(", ")}`,
  ];
  return parts.filter(Boolean).join(" and ") || "matches";
}

/** Which of a system's queries an entity is in, or else what keeps it out of the nearest. */
export function describeFit(world: MatchWorld, id: number, system: string): string {
  const fits = Object.entries(explain(world, id, system)).sort(
    ([, one], [, other]) => distanceOf(one) - distanceOf(other),
  );
  if (fits.length === 0) return "no query";
  return distanceOf(fits[0][1]) === 0 ? `✓ ${fits[0][0]}` : describeMismatch(fits[0][1]);
}

export function describeUsers(systems: readonly SystemSwitch[], component: string): string {
  const users = (use: "reads" | "writes"): string =>
    systems.flatMap((each) => (each[use].includes(component) ? each.name : [])).join(", ") || "nothing";
  return `Read by ${users("reads")}. Written by ${users("writes")}.`;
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

export function describeValue(
  world: MatchWorld,
  { component, field }: Omit<FieldAddress, "id">,
  value: number | null,
): string {
  const declared = world.schema[component]?.[field];
  if (value === null || !declared) return brief(value);
  const meaning = meaningOf(world, declared, value);
  const words = ["id", "command"].includes(declared.unit) ? meaning : `${brief(value)} ${meaning}`.trim();
  return choicesOf(declared)?.[value - declared.min] ?? words;
}

/** As "1 → 2 units", with a unit that both share said once. */
export function describeChange(world: MatchWorld, change: Omit<Change, "id">): string {
  const [from, to] = [change.from, change.to].map((value) => describeValue(world, change, value));
  return `${change.to !== null && /^-?\d/.test(from) && /^-?\d/.test(to) ? brief(change.from) : from} → ${to}`;
}

/** Whether this is a built-in feature's system that finds none of that feature's components in this match. */
export function isIdle(world: MatchWorld, { author, queries }: System): boolean {
  const feature = world.assembly.features.find(({ name }) => name === author?.feature);
  if (!feature || feature.minigame || feature.source !== undefined) return false;
  const own = Object.values(queries).filter((terms) => terms.some((term) => term in feature.components));
  return own.length > 0 && own.every((terms) => world.query(...terms).length === 0);
}
