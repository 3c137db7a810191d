import * as v from "valibot";
import { ALL_FEATURES } from "../../catalog/all-features";
import { PRESENTER_NAMES } from "../../match/assembly/presenter-names";
import { NAMES } from "../../match/formats/replay-schema";
import type { Match } from "../../match/match";
import { inOrder, movedIn, orderOf } from "../../sim/order";
import { PREFIX } from "../storage/prefix";
import { unlessItThrows } from "./unless-it-throws";

/** What a developer has done to the schedule. A match owns this for its own systems, and hands it on to the next. */
export interface Switches {
  /** The names of the systems that are switched off. */
  readonly off: readonly string[];
  /** Every place in the schedule, in order, or none for the usual order. */
  readonly order: readonly string[];
  /** What was off when the last solo began. */
  readonly beforeSolo?: readonly string[];
}

/** A switch for one of these waits while another game is played. A source's goes with the source. */
const BUILT_IN = [...ALL_FEATURES.flatMap(({ systems = [] }) => systems.map(({ name }) => name)), ...PRESENTER_NAMES];

/** The match's own, and those of `earlier` that are for systems which it lacks. */
export function switchesIn(match: Match, earlier: Switches): Switches {
  const { world } = match;
  const names = world.schedule.map(({ name }) => name);
  const isOff = (name: string): boolean =>
    names.includes(name) ? isSwitchedOff(match, name) : BUILT_IN.includes(name);
  const isSameOrder = movedIn(inOrder(world.assembly, earlier.order), world.schedule).length === 0;
  return {
    ...earlier,
    off: [...new Set([...earlier.off, ...names])].filter(isOff),
    order: isSameOrder ? earlier.order : orderOf(world),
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

export function switchOff(match: Match, off: readonly string[]): void {
  const { world } = match;
  for (const { name } of world.schedule)
    if (off.includes(name) && !world.off.has(name)) match.act({ type: "switch", system: name, enabled: false });
}

export function applySwitches(match: Match, { off, order }: Switches): void {
  switchOff(match, off);
  const systems = movedIn(inOrder(match.world.assembly, order), match.world.schedule);
  if (systems.length > 0) match.act({ type: "reorder", systems });
}

/** In session storage: it outlasts a reload, but a switch left off cannot break tomorrow's game. */
const KEY = `${PREFIX}switches`;
const STORED = v.object({ off: NAMES, order: NAMES, beforeSolo: v.optional(NAMES) });

export function readSwitches(): Switches {
  return unlessItThrows(() => v.parse(STORED, JSON.parse(sessionStorage.getItem(KEY) ?? ""))) ?? { off: [], order: [] };
}

/** With no storage, the switches last until the page is reloaded. */
export function storeSwitches(switches: Switches): void {
  unlessItThrows(() => sessionStorage.setItem(KEY, JSON.stringify(switches)));
}
