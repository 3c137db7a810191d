import type { FieldAddress } from "../../ecs/inspect";
import { type Assignment, framesOf, type StackFrame, watchedColumn } from "../../ecs/stack";
import { type Match, WRITERS } from "../match";
import type { Work } from "../work";
import { rerun } from "./rerun";
import { momentOf, type Write } from "./why";

/** Runs the system that made a write once more, with a trap on the field, to see which lines assign to it. */

/** The frames above the line that assigns: `stackNow`, `take` and the trap. */
const TRAP_DEPTH = 3;

/**
 * The assignments that made up a write, in order. An edit has none. With `stopAt`, the index of one of them, the browser's
 * debugger stops there.
 */
export function assignmentsOf(match: Match, address: FieldAddress, write: Write, stopAt?: number): Work<Assignment[]> {
  return rerun(match, function* (copy) {
    if (write.system === WRITERS.edit) return [];
    const [left, right] = match.world.commands;
    copy.rewind(write.tick);
    yield* copy.goTo(momentOf(write), [left, right]);
    const { world } = copy;
    const store = world.components[address.component];
    const column = store[address.field];
    const assignments: Assignment[] = [];
    let found: Assignment[] | undefined;
    // The frames below a system's own are this function's, `Match.stepSystem` and `World.run`.
    const depth = stackNow().length + (write.system === WRITERS.beginTick ? 0 : 1);
    // The first system's step has the tick's beginning in it too.
    let isWriter = copy.cursor > 0 || write.system === WRITERS.beginTick;

    world.watch = { address, assignments };
    store[address.field] = watchedColumn(column, address.id, function take(value, before) {
      // A field may come or go with the value 0, which its column holds either way.
      const isComingOrGoing = (write.from === null || write.to === null) && assignments.length === 0;
      if (Object.is(value, before) && !isComingOrGoing) return;
      if (isWriter && assignments.length === stopAt) {
        // biome-ignore lint/suspicious/noDebugger: this is "Break there". The line that writes is two frames down the call stack.
        debugger;
      }
      // Under `npm run dev`, wrappers put `World.run` there several times.
      const calls = stackNow()
        .slice(TRAP_DEPTH, -depth)
        .filter(({ name }) => name !== "World.run");
      assignments.push({ value, calls });
    });
    copy.afterWrite = (): void => {
      const made = assignments.splice(0);
      if (isWriter) found ??= made;
      isWriter = !found;
    };
    copy.stepSystem(left, right);
    store[address.field] = column;
    world.watch = undefined;
    return found ?? [];
  });
}

/** All of it, since it is cut from the bottom. */
function stackNow(): StackFrame[] {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const frames = framesOf(new Error().stack);
  Error.stackTraceLimit = limit;
  return frames;
}
