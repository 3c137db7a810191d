import { checkAddress, checkName, checkNumber, checkObject } from "../../ecs/check";
import { type FieldAddress, readerOf } from "../../ecs/inspect";
import type { Assignment } from "../../ecs/stack";
import type { MatchWorld } from "../assembly/assembly";
import { hashWorld } from "../hash";
import type { Match } from "../match";
import { TICKS_PER_HASH } from "../recording/recording";
import type { Work } from "../work";
import { assignmentsOf } from "./assignments";
import { copyAt } from "./futures";
import { discardCopy, watchTicks } from "./rerun";
import { type Write, writeBefore } from "./why";

/** The console's questions about the past. */

export interface Why extends Omit<Write, "place"> {
  /** The calls that led to the write, innermost first. */
  readonly stack: string[];
}

/** From one tick up to, but not including, another. */
export interface TickRange {
  readonly from?: number;
  readonly to?: number;
}

export function* why(
  match: Match,
  asked: FieldAddress,
): Work<(Omit<Write, "place"> & Pick<Assignment, "calls">) | null> {
  const address = ofPresentEntity(match.world, asked);
  const write = yield* writeBefore(match, address);
  if (!write) return null;
  const { place: _, ...change } = write;
  const last = (yield* assignmentsOf(match, address, write)).at(-1);
  return { ...change, calls: last?.calls ?? [] };
}

/** The field's value at each tick from one to another, both included. */
export function* trace(match: Match, asked: FieldAddress, from: number, to: number): Work<(number | null)[]> {
  const address = ofPresentEntity(match.world, asked);
  checkTicks(match, ["fromTick", from], ["toTick", to]);
  const values: (number | null)[] = [];
  yield* watchTicks(match, from, to, { atTick: (world) => void values.push(readerOf(world, address)()) });
  return values;
}

/** The ticks at whose end the test is true. It sees the world as a last system would. */
export function* find(match: Match, test: (world: MatchWorld) => unknown, range: TickRange = {}): Work<number[]> {
  if (typeof test !== "function")
    throw new TypeError("Give find a function, as in find((world) => world.events.length > 0).");
  checkObject("the range", range, ["from", "to"]);
  for (const key of Object.keys(range)) checkName("key of the range:", key, ["from", "to"]);
  const { from = match.firstTick, to = match.recording.length } = range;
  checkTicks(match, ["from", from], ["to", to]);
  const ticks: number[] = [];
  const { hashes, actions } = match.recording;
  const endHash = hashWorld((yield* copyAt(match, { tick: to, cursor: 0 })).world);
  yield* watchTicks(match, from, to, {
    afterWrite({ world, cursor }): void {
      if (cursor === world.schedule.length && holds(test, world, match)) ticks.push(world.tick);
    },
    atTick(world): void {
      const { tick } = world;
      // A recorded hash is from before its tick's actions.
      const hasHash = tick % TICKS_PER_HASH === 0 && !actions.some((action) => action.tick === tick);
      const expected = tick === to ? endHash : hasHash && hashes[tick / TICKS_PER_HASH];
      if (expected && expected !== hashWorld(world))
        throw new Error(`The copy has played differently by tick ${tick}. A test may only read its world.`);
    },
  });
  // The test may have changed what no snapshot restores, such as the order of a query's list.
  discardCopy(match);
  return ticks;
}

/** A copy shares its rules with the match. */
function freeze(data: unknown): void {
  if (Object.isFrozen(data)) return;
  for (const each of Object.values(Object.freeze(data) as object)) freeze(each);
}

function holds(test: (world: MatchWorld) => unknown, world: MatchWorld, match: Match): boolean {
  let answer: unknown;
  freeze(world.rules);
  try {
    answer = test(world);
  } catch (cause) {
    const lacking = Object.keys(match.world.schema).filter((name) => !(name in world.schema));
    const advice =
      lacking.length > 0 ? ` That tick has no ${lacking.join(", ")}: give from, to start where it has.` : "";
    throw new Error(`The test threw at tick ${world.tick}. ${cause}${advice}`, { cause });
  }
  if (answer instanceof Promise)
    throw new TypeError("A test can't be async: its world is there only while it is called.");
  if (Array.isArray(answer))
    throw new TypeError("A test must return true or false, and a list is always true. Use some.");
  return Boolean(answer);
}

/** An id that is in use stands for the entity that has it now. */
function ofPresentEntity(world: MatchWorld, address: FieldAddress): FieldAddress {
  checkAddress(world, address);
  return world.exists(address.id) ? { ...address, birth: world.births[address.id] } : address;
}

function checkTicks({ firstTick, recording }: Match, ...[from, to]: [name: string, tick: number][]): void {
  checkNumber(...from, { min: firstTick, max: recording.length, whole: true });
  checkNumber(...to, { min: from[1], max: recording.length, whole: true });
}
