import { readerOf } from "../../../ecs/inspect";
import type { MatchWorld } from "../../../match/assembly/assembly";
import type { DebuggerContext, Watchpoint } from "../context";
import { nameOfEntity, nameOfField, partiesOf } from "../words/names";
import { describeValue } from "../words/values";

/** Runs one system's turn, and says why to stop there, if there is a reason: for a watchpoint, or at the end of a tick with a chosen event. */
export function breaksAfter({ page, state, ask }: DebuggerContext, turn: () => void): string | undefined {
  const { watchpoints, breakOn } = state;
  const { match } = page.session;
  const readers = watchpoints.map((watchpoint) => readerOf(match.world, watchpoint));
  const values = readers.map((read) => read());
  let fired: Watchpoint | undefined;
  match.afterWrite = (): void => {
    for (const [index, watchpoint] of watchpoints.entries()) {
      const value = readers[index]();
      if (isSetOff(watchpoint, values[index], value)) fired ??= watchpoint;
      values[index] = value;
    }
  };
  try {
    turn();
  } finally {
    match.afterWrite = undefined;
  }
  // Once the tick's own work has returned, so that the question starts from where time has stopped.
  if (fired) queueMicrotask(() => fired && ask(fired));
  const { world } = match;
  if (fired) return `Stopped by a watchpoint: ${describeWatchpoint(world, fired)}.`;
  const event = match.cursor === 0 && world.events.find(({ type }) => breakOn.includes(type));
  if (!event) return undefined;
  const parties = partiesOf(event, (id) => nameOfEntity(world, id));
  return `Stopped by ${event.type} in tick ${world.tick - 1}${parties && `: ${parties}`}.`;
}

export function isSetOff({ when, value }: Watchpoint, from: number | null, to: number | null): boolean {
  if (when === "changes") return !Object.is(from, to);
  if (when === "is not finite") return Number.isFinite(from ?? 0) && !Number.isFinite(to ?? 0);
  return from !== null && to !== null && ((from < value && to >= value) || (from > value && to <= value));
}

export function describeWatchpoint(world: MatchWorld, watchpoint: Watchpoint): string {
  const { when, value } = watchpoint;
  const passed = when === "passes" ? ` ${describeValue(world, watchpoint, value)}` : "";
  return `${nameOfField(world, watchpoint)} ${when}${passed}`;
}
