import { checkAddress } from "../../ecs/check";
import { type FieldAddress, readerOf } from "../../ecs/inspect";
import { type Match, type Moment, WRITERS } from "../match";
import type { Work } from "../work";
import { rerun } from "./rerun";

/** Finds the changes to one field. */

/** One change to a field. `from` is null if the field appeared, and `to` if it went. */
export interface Write {
  /** How many ticks were done when it happened. */
  readonly tick: number;
  readonly system: string;
  readonly from: number | null;
  readonly to: number | null;
  readonly place: Place;
}

/** A tick, how much of its schedule is done, and how many actions. No two writes have the same one. */
type Place = readonly [number, number, number];

/** Added to a count in a place, it puts the place after all that has that count, and before all that has the next. */
const BETWEEN = 0.5;

function presentOf({ world, cursor, actionsDone }: Match): Place {
  return [world.tick, cursor, actionsDone + BETWEEN];
}

function compare(a: Place, b: Place): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

/** Just before the system that made it. An edit has no "before" of its own, so there it is just after. */
export function momentOf({ tick, system, place: [, cursor] }: Write): Moment {
  return { tick, cursor: system === WRITERS.edit ? cursor : Math.ceil(cursor) - 1 };
}

/** The last change before a place. It looks at one snapshot's stretch at a time, from the newest back. */
export function writeBefore(match: Match, address: FieldAddress, place = presentOf(match)): Work<Write | null> {
  checkAddress(match.world, address);
  return rerun(match, function* (copy) {
    let found: Write | null = null;
    onWrite(copy, address, (write) => {
      if (compare(write.place, place) < 0) found = write;
    });
    const [left, right] = match.world.commands;
    let end = { tick: place[0], cursor: Math.ceil(place[1]) };
    for (copy.rewind(end.tick); ; copy.rewind(end.tick - 1)) {
      const from = copy.world.tick;
      const share = (place[0] - from) / (place[0] - match.firstTick + 1);
      while (copy.world.tick < end.tick) {
        copy.step();
        yield share;
      }
      while (copy.cursor < Math.min(end.cursor, copy.world.schedule.length - 1)) copy.stepSystem(left, right);
      if (found || from === match.firstTick) return found;
      end = { tick: from, cursor: 0 };
    }
  });
}

/** The first change after a place, as far as the match is recorded. */
export function writeAfter(match: Match, address: FieldAddress, place = presentOf(match)): Work<Write | null> {
  checkAddress(match.world, address);
  return rerun(match, function* (copy) {
    let found: Write | null = null;
    onWrite(copy, address, (write) => {
      if (compare(write.place, place) > 0) found ??= write;
    });
    for (copy.rewind(place[0]); !found && copy.isInThePast; copy.step()) {
      yield (copy.world.tick - place[0]) / (match.recording.length - place[0] + 1);
    }
    return found;
  });
}

function onWrite(match: Match, address: FieldAddress, take: (write: Write) => void): void {
  const { world } = match;
  const read = readerOf(world, address);
  let from = read();
  match.afterWrite = (system): void => {
    const to = read();
    if (Object.is(from, to)) return;
    const cursor = system === WRITERS.beginTick ? BETWEEN : match.cursor;
    if (system !== WRITERS.rewind)
      take({ tick: world.tick, system, from, to, place: [world.tick, cursor, match.actionsDone] });
    from = to;
  };
}
