import { type FieldAddress, readerOf } from "../../ecs/inspect";
import { element, rebuild } from "../../page/ui/dom";
import type { DebuggerContext, Pane, Watchpoint } from "./context";
import { describeValue } from "./explain";
import { button, checklist, nameOfField } from "./widgets";

/** Stops time after a tick with a chosen event, or right after the system that sets off a watchpoint. */
export class Breaks implements Pane {
  readonly element: HTMLElement;
  private readonly list = element("ul");

  constructor(
    private readonly context: DebuggerContext,
    private readonly onWatchpoint: (address: FieldAddress) => void,
  ) {
    const events = checklist(context, context.page.session.world.assembly.eventTypes, context.state.breakOn);
    this.element = element("div", {}, this.list, element("p", {}, "Break after a tick with:"), events);
  }

  /** Runs one system's turn, and says whether to stop there. */
  breaksAfter(turn: () => void): boolean {
    const { watchpoints, breakOn } = this.context.state;
    const { match } = this.context.page.session;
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
    if (fired) this.onWatchpoint(fired);
    return Boolean(fired) || (match.cursor === 0 && match.world.events.some(({ type }) => breakOn.includes(type)));
  }

  refresh(): void {
    const { context } = this;
    const { watchpoints } = context.state;
    rebuild(this.list, watchpoints, () => {
      if (watchpoints.length === 0) return [element("li", {}, "For a watchpoint, click a field under Inspect.")];
      return watchpoints.map((watchpoint, index) => {
        const { when, value } = watchpoint;
        const { world } = context.page.session;
        const text = `${nameOfField(world, watchpoint)} ${when}${when === "passes" ? ` ${describeValue(world, watchpoint, value)}` : ""}`;
        return element(
          "li",
          {},
          text,
          button(context, "×", () => watchpoints.splice(index, 1), `Remove: ${text}`),
        );
      });
    });
  }
}

export function isSetOff({ when, value }: Watchpoint, from: number | null, to: number | null): boolean {
  if (when === "changes") return !Object.is(from, to);
  if (when === "is not finite") return Number.isFinite(from ?? 0) && !Number.isFinite(to ?? 0);
  return from !== null && to !== null && ((from < value && to >= value) || (from > value && to <= value));
}
