/** The order of a schedule, and how a `reorder` changes it. */

interface Placed {
  readonly name: string;
  readonly replaces?: string;
}

/** The systems with these names take each other's places, in this order. A name that the schedule lacks is passed over. */
export function reordered<System extends Placed>(schedule: readonly System[], names: readonly string[]): System[] {
  const find = (name: string): System[] => schedule.filter((each) => each.name === name || each.replaces === name);
  const moving = new Set(names.flatMap(find));
  const waiting = [...moving];
  return schedule.map((system) => (moving.has(system) && waiting.shift()) || system);
}

/** The systems that are out of their usual places, in the order in which they run. */
export function movedSystems<System>(world: {
  schedule: readonly System[];
  assembly: { schedule: readonly System[] };
}): System[] {
  return world.schedule.filter((system, at) => system !== world.assembly.schedule[at]);
}

/** What a system's place is called, whichever system runs in it. */
export function placeOf({ name, replaces }: Placed): string {
  return replaces ?? name;
}
