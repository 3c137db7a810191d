/** The order of a schedule, and how it is changed and carried over. */

interface Placed {
  readonly name: string;
  readonly replaces?: string;
}

interface Scheduled<System> {
  readonly schedule: readonly System[];
}

/** The systems with these names take each other's places, in this order. */
export function reordered<System extends Placed>(schedule: readonly System[], names: readonly string[]): System[] {
  const moving = names.flatMap((name) => schedule.filter((each) => each.name === name));
  const waiting = [...moving];
  return schedule.map((system) => (moving.includes(system) && waiting.shift()) || system);
}

/** The names of the systems that have other places in one order than in another, in the order of the first. */
export function movedIn<System extends Placed>(schedule: readonly System[], other: readonly System[]): string[] {
  return schedule.flatMap((system, at) => (system === other[at] ? [] : system.name));
}

/** What a system's place is called, whichever system runs in it. */
export function placeOf({ name, replaces }: Placed): string {
  return replaces ?? name;
}

/** Every place in a world's order, or none if that is the usual order. */
export function orderOf({ schedule, assembly }: Scheduled<Placed> & { assembly: Scheduled<Placed> }): string[] {
  return movedIn(schedule, assembly.schedule).length > 0 ? schedule.map(placeOf) : [];
}

/** An assembly's systems in an order from elsewhere. Each that it doesn't list goes next to the system that it names. */
export function inOrder<System extends Placed>(
  { schedule, sort }: Scheduled<System> & { sort(order: readonly string[]): readonly Placed[] },
  order: readonly string[],
): readonly System[] {
  if (order.length === 0) return schedule;
  return reordered(
    schedule,
    sort(order).map(({ name }) => name),
  );
}
