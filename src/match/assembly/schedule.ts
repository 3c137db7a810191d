import { checkName } from "../../ecs/check";
import type { Feature } from "../../kit/feature";
import { SCHEDULE } from "../../sim/schedule";
import type { System } from "../../sim/world";
import { findSystems } from "./system-names";

/** Sorts plain Pong's systems and the features' into one list. */

const RELATIONS = { after: "run after", before: "run before", replaces: "replace" } as const;
type Relation = keyof typeof RELATIONS;

/** A key to sort by, as a section's number is: [3, 9] comes after [3], and [3, -9] before it. */
type Rank = readonly number[];

/** Those in `order` run in that order, whatever they name. Throws an error that names the systems, if they clash or go in a circle. */
export function scheduleOf(features: readonly Feature[], order: readonly string[] = []): System[] {
  const added = features.flatMap(({ name, systems = [] }) =>
    systems.map((system) => ({ queries: {}, ...system, author: { feature: name, inSetUp: false } })),
  ) as System[];
  const all = [...SCHEDULE, ...added];
  const ranks = new Map<System, Rank>();

  const rankOf = (system: System, path: readonly System[] = []): Rank => {
    if (path.includes(system)) throw circle(path.slice(path.indexOf(system)));
    const rank = ranks.get(system) ?? rankAmong(all, order, system, (target) => rankOf(target, [...path, system]));
    ranks.set(system, rank);
    return rank;
  };
  const sorted = all.toSorted((one, other) => compare(rankOf(one), rankOf(other)));
  return sorted.flatMap((system) => (isReplaced(all, system) ? [] : { ...system, replaces: originalOf(all, system) }));
}

/** Next to what the system names. Several that name the same run in the order in which they were declared. */
function rankAmong(
  all: readonly System[],
  order: readonly string[],
  system: System,
  rankOf: (target: System) => Rank,
): Rank {
  if (order.includes(system.name)) return [order.indexOf(system.name)];
  const index = all.indexOf(system);
  const relation = relationOf(system);
  // One of plain Pong's that the order lacks has been added since.
  if (order.length > 0 && !system.author) return index > 0 ? [...rankOf(all[index - 1]), index] : [-1];
  if (!relation) return [order.length + index];
  const ranks = targetsOf(all, system, relation).map(rankOf).sort(compare);
  if (relation === "after") return [...ranks[ranks.length - 1], index];
  return relation === "before" ? [...ranks[0], index - all.length] : ranks[0];
}

function relationOf(system: System): Relation | undefined {
  const given = (Object.keys(RELATIONS) as Relation[]).filter((relation) => system[relation] !== undefined);
  if (given.length > 1) {
    const both = given.map((relation) => `${RELATIONS[relation]} ${system[relation]}`).join(" and ");
    throw new RangeError(`The system ${system.name} can't ${both}: give it only one of after, before and replaces.`);
  }
  return given[0];
}

/** A group stands for all of its members, but for those that name the group themselves. */
function targetsOf(all: readonly System[], system: System, relation: Relation): System[] {
  const name = system[relation] ?? "";
  const what = `system for ${system.name} to ${RELATIONS[relation]}:`;
  if (relation === "replaces")
    checkName(
      what,
      name,
      all.map((each) => each.name),
    );
  const named = findSystems(all, name, what);
  const others = named.filter((each) => each.after !== name && each.before !== name);
  return others.length > 0 ? others : named;
}

function isReplaced(all: readonly System[], { name }: System): boolean {
  const rivals = all.filter(({ replaces }) => replaces === name).map((rival) => rival.name);
  if (rivals.length > 1) throw new RangeError(`The systems ${rivals.join(" and ")} can't both replace ${name}.`);
  return rivals.length > 0;
}

/** The system whose place this one has, through any number of replacements. */
function originalOf(all: readonly System[], { replaces }: System): string | undefined {
  const replaced = all.find(({ name }) => name === replaces);
  return replaced && (originalOf(all, replaced) ?? replaces);
}

function compare(one: Rank, other: Rank): number {
  for (let at = 0; at < Math.max(one.length, other.length); at++)
    if (one[at] !== other[at]) return (one[at] ?? 0) - (other[at] ?? 0);
  return 0;
}

function circle(systems: readonly System[]): Error {
  const wishes = systems.map((system) => {
    const relation = relationOf(system) ?? "after";
    return `${system.name} is to ${RELATIONS[relation]} ${system[relation]}`;
  });
  return new RangeError(`The order of these systems goes in a circle: ${wishes.join(", and ")}.`);
}
