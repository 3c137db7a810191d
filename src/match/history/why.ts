import { checkAddress, checkNumber } from "../../ecs/check";
import { type FieldAddress, readerOf } from "../../ecs/inspect";
import { Match, type Moment, WRITERS } from "../match";
import type { Work } from "../work";

/** Questions about a field's past. Nothing is logged in play: each answer comes from running snapshots forward again. */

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
  return withReader(match, address, function* (reader) {
    let found: Write | null = null;
    listen(reader, address, (write) => {
      if (compare(write.place, place) < 0) found = write;
    });
    const [left, right] = match.world.commands;
    let end = { tick: place[0], cursor: Math.ceil(place[1]) };
    for (reader.rewind(end.tick); ; reader.rewind(end.tick - 1)) {
      const from = reader.world.tick;
      const share = (place[0] - from) / (place[0] - match.firstTick + 1);
      while (reader.world.tick < end.tick) {
        reader.step();
        yield share;
      }
      while (reader.cursor < Math.min(end.cursor, reader.world.schedule.length - 1)) reader.stepSystem(left, right);
      if (found || from === match.firstTick) return found;
      end = { tick: from, cursor: 0 };
    }
  });
}

/** The first change after a place, as far as the match is recorded. */
export function writeAfter(match: Match, address: FieldAddress, place = presentOf(match)): Work<Write | null> {
  return withReader(match, address, function* (reader) {
    let found: Write | null = null;
    listen(reader, address, (write) => {
      if (compare(write.place, place) > 0) found ??= write;
    });
    for (reader.rewind(place[0]); !found && reader.isInThePast; reader.step()) {
      yield (reader.world.tick - place[0]) / (match.recording.length - place[0] + 1);
    }
    return found;
  });
}

/** Hands over the field's value at each tick from one to another, both included. */
export function trace(
  match: Match,
  address: FieldAddress,
  [from, to]: readonly [number, number],
  take: (value: number | null, tick: number) => void,
): Work<void> {
  return withReader(match, address, function* (reader) {
    checkNumber("fromTick", from, { min: match.firstTick, max: match.recording.length, whole: true });
    checkNumber("toTick", to, { min: from, max: match.recording.length, whole: true });
    const { world } = reader;
    const read = readerOf(world, address);
    for (reader.rewind(from); ; reader.step()) {
      if (world.tick >= from) take(read(), world.tick);
      if (world.tick === to) return;
      yield Math.max(world.tick - from, 0) / (to - from + 1);
    }
  });
}

export function listen(match: Match, address: FieldAddress, hear: (write: Write) => void): void {
  const { world } = match;
  const read = readerOf(world, address);
  let from = read();
  match.afterWrite = (system): void => {
    const to = read();
    if (Object.is(from, to)) return;
    const cursor = system === WRITERS.beginTick ? BETWEEN : match.cursor;
    if (system !== WRITERS.rewind)
      hear({ tick: world.tick, system, from, to, place: [world.tick, cursor, match.actionsDone] });
    from = to;
  };
}

/** Kept between questions, since making a world costs more than most answers. */
const idleReaders = new WeakMap<Match, Match>();

/** Runs the work on a read-only copy of the match, so that the original doesn't move. */
function* withReader<Result>(
  match: Match,
  address: FieldAddress,
  start: (reader: Match) => Work<Result>,
): Work<Result> {
  checkAddress(match.world, address);
  const reader = idleReaders.get(match) ?? new Match(match.recording, match.keyframes, true);
  idleReaders.delete(match);
  const { cuts } = match.recording;
  const cutCount = cuts.length;
  const work = start(reader);
  try {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      yield step.value;
      if (cuts.length !== cutCount) throw new Error("The match was changed while its history was being read.");
    }
  } finally {
    reader.afterWrite = undefined;
    idleReaders.set(match, reader);
  }
}
