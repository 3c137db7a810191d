import { dequal } from "dequal/lite";
import type { Match } from "../../match/match";
import { movedSystems, placeOf, reordered } from "../../sim/order";
import { PREFIX } from "../storage/prefix";

/** What a developer has done to the schedule. A match owns this for its own systems, and hands it on to the next. */
export interface Switches {
  /** The names of the systems that are switched off. */
  readonly off: readonly string[];
  /** The names to give to a `reorder`. */
  readonly order: readonly string[];
}

/** The match's own, and those of `earlier` that are for systems which it lacks. */
export function switchesIn(match: Match, earlier: Switches): Switches {
  const { world } = match;
  const names = world.schedule.map(({ name }) => name);
  const isOff = (name: string): boolean => (names.includes(name) ? isSwitchedOff(match, name) : true);
  const isSameOrder = dequal(reordered(world.assembly.schedule, earlier.order), world.schedule);
  return {
    off: [...new Set([...earlier.off, ...names])].filter(isOff),
    order: isSameOrder ? earlier.order : movedSystems(world).map(placeOf),
  };
}

/** By a person, as opposed to being stopped by a fault. */
export function isSwitchedOff({ world, recording, actionsDone }: Match, name: string): boolean {
  if (!world.off.has(name)) return false;
  const last = recording.actions.findLast(
    (action, at) => at < actionsDone && action.type === "switch" && action.system === name,
  );
  return last?.type === "switch" ? !last.enabled : recording.origin?.off.includes(name) === true;
}

/** Records whatever the match doesn't have yet. */
export function applySwitches(match: Match, { off, order }: Switches): void {
  const { world } = match;
  for (const { name } of world.schedule)
    if (off.includes(name) && !world.off.has(name)) match.act({ type: "switch", system: name, enabled: false });
  const systems = reordered(world.schedule, order).map(({ name }) => name);
  const moved = systems.filter((name, at) => name !== world.schedule[at].name);
  if (moved.length > 0) match.act({ type: "reorder", systems: moved });
}

/** In session storage: it outlasts a reload, but a switch left off cannot break tomorrow's game. */
const KEYS = { off: `${PREFIX}systemsOff`, order: `${PREFIX}systemsOrder` };

export function readSwitches(): Switches {
  try {
    const [off, order] = [KEYS.off, KEYS.order].map((key) => sessionStorage.getItem(key)?.match(/[^,]+/g) ?? []);
    return { off, order };
  } catch {
    return { off: [], order: [] };
  }
}

export function storeSwitches({ off, order }: Switches): void {
  try {
    sessionStorage.setItem(KEYS.off, off.join());
    sessionStorage.setItem(KEYS.order, order.join());
  } catch {
    // The switches then last until the page is reloaded.
  }
}
