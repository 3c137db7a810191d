import { readerOf } from "../../../ecs/inspect";
import type { DebuggerContext, Watchpoint } from "../context";

/** Runs one system's turn, and says whether to stop there: for a watchpoint, or at the end of a tick with a chosen event. */
export function breaksAfter({ page, state, ask }: DebuggerContext, turn: () => void): boolean {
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
  return Boolean(fired) || (match.cursor === 0 && match.world.events.some(({ type }) => breakOn.includes(type)));
}

export function isSetOff({ when, value }: Watchpoint, from: number | null, to: number | null): boolean {
  if (when === "changes") return !Object.is(from, to);
  if (when === "is not finite") return Number.isFinite(from ?? 0) && !Number.isFinite(to ?? 0);
  return from !== null && to !== null && ((from < value && to >= value) || (from > value && to <= value));
}
