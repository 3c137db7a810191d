import { ALL_FEATURES } from "./catalog/all-features";
import { checkName, checkNumber } from "./ecs/check";
import { describeFrame } from "./ecs/stack";
import type { Schema } from "./ecs/world";
import { describe } from "./kit/answers";
import type { Feature } from "./kit/feature";
import { type MatchWorld, withFeatures } from "./match/assembly/assembly";
import { type ConsoleHost, consoleFor, type MatchConsole, type SchemaWith, STEP_RANGE } from "./match/console/console";
import { checkOptions, checkTuning, type MatchOptions, standStill, startMatch } from "./match/console/match-options";
import { exportMoment } from "./match/formats/moment";
import { openReplay } from "./match/formats/open-replay";
import { hasCode } from "./match/formats/replay";
import * as questions from "./match/history/questions";
import { stepOneSystem } from "./match/history/step-system";
import type { Match } from "./match/match";
import { aloud, silently } from "./match/mute-console";
import { throwFaults } from "./match/notes";
import { checkDescription } from "./match/setup/description";
import { sourcesOf } from "./match/setup/setup";
import { declaredName, featureFrom } from "./match/setup/sources";
import { drawBlank, TICKS_PER_BLANK_FRAME } from "./match/trial";
import { finish } from "./match/work";
import type { Button } from "./sim/buttons";
import { bitsOf } from "./sim/buttons";
import { type Command, STILL, withButtons } from "./sim/command";
import { COMPONENTS } from "./sim/components";
import type { SideName } from "./sim/court";
import { LEFT, RIGHT, SIDE_NAMES } from "./sim/court";
import type { GameEvent } from "./sim/events";

/** The package: the kit, and a match that needs no browser. */
export * from "./kit/index";
export type { MatchOptions };

export interface HeadlessMatch<S extends Schema> extends MatchConsole<S> {
  /**
   * Holds these commands and buttons for that many ticks, and returns their events. They count only for a player's side. In a
   * match from a moment, a side that is given none does as it was recorded.
   */
  step(ticks?: number, inputs?: Inputs): TimedEvent[];
  exportMoment(): string;
}

/** `tick` is the number of ticks that were done once it had happened. */
export type TimedEvent = GameEvent & { readonly tick: number };

/** A source's components are unknown to the compiler, so with one any name is allowed. */
type SchemaFor<Added extends Feature | string> = [Added] extends [Feature] ? SchemaWith<Added> : Schema;

export interface Inputs extends Partial<Record<SideName, Command>> {
  /** The names of the buttons that each side has down. */
  held?: Partial<Record<SideName, readonly string[]>>;
}

/** A match that stands still at its first tick until it is stepped. */
export function createMatch<const List extends readonly (Feature | string)[]>(
  // As a list, or the compiler would keep only the feature with the fewest components.
  options: Omit<MatchOptions<never>, "features"> & { features: List },
): Promise<HeadlessMatch<SchemaFor<List[number]>>>;
export function createMatch<const Added extends Feature | string = never>(
  options?: MatchOptions<Added>,
): Promise<HeadlessMatch<SchemaFor<Added>>>;
export async function createMatch(options: MatchOptions<Feature | string> = {}): Promise<HeadlessMatch<Schema>> {
  checkOptions(options);
  const { features: given = [], tuning, moment } = options;
  const [sources, added] = [
    given.filter((each) => typeof each === "string"),
    given.filter((each) => typeof each !== "string"),
  ];
  if (sources.length > 0 || hasCode(String(moment))) await openSandbox();
  for (const feature of added) checkDescription(describe(feature));
  const features = withFeatures(ALL_FEATURES, added);
  let { match, commandsAt } = startMatch(options, sources, added);
  checkTuning(tuning, match.world.assembly.features);
  /** A fault that a replay has recorded is history, and no error. */
  const checked = <Result>(result: Result): Result => {
    const { notes, replaying } = match.world;
    if (replaying) notes.splice(0, Infinity, ...notes.filter(({ stopped }) => !stopped));
    throwFaults(match.world);
    return result;
  };
  const step = (ticks = 1, inputs: Inputs = {}): TimedEvent[] => {
    checkNumber("ticks", ticks, STEP_RANGE);
    const { world } = match;
    const [left, right] = SIDE_NAMES.map((side) => commandOf(inputs, side, world.assembly.buttons));
    const events: TimedEvent[] = [];
    for (let done = 0; done < ticks && !match.isOver; done++) {
      const recorded = commandsAt(world.tick);
      match.step(left ?? recorded[LEFT], right ?? recorded[RIGHT]);
      for (const event of world.events) events.push({ ...event, tick: world.tick });
      const isFrame = done === ticks - 1 || world.tick % TICKS_PER_BLANK_FRAME === 0;
      if (isFrame && world.assembly.features.some(({ source }) => source)) drawBlank(world);
      if (world.notes.length > 0) checked(undefined);
    }
    return events;
  };
  const host: ConsoleHost = {
    get match(): Match {
      return match;
    },
    get world(): MatchWorld {
      return match.world;
    },
    isPaused: true,
    act: (action) => checked(match.act(action)),
    step,
    stepSystem: () => checked(stepOneSystem(match, commandsAt(match.world.tick))),
  };
  const shared = consoleFor(host, async (_, start) => silently(() => finish(start(questions))), describeFrame);
  const calls: HeadlessMatch<Schema> = {
    ...shared,
    step,
    find: (test, range) => shared.find(typeof test === "function" ? aloud(test) : test, range),
    exportReplay: () => silently(shared.exportReplay),
    exportMoment: () => silently(() => exportMoment(match)),
    async seek(tick): Promise<void> {
      silently(() => finish(match.seek(tick)));
      match.world.notes.length = 0;
    },
    async importReplay(text): Promise<void> {
      if (hasCode(String(text))) await openSandbox();
      const opened = silently(() => finish(openReplay(text, features)));
      checkSameCode(opened, [...added, ...sources.map(featureFrom)]);
      [match, commandsAt] = [opened, standStill];
      await calls.seek(0);
    },
  };
  return checked(calls);
}

async function openSandbox(): Promise<void> {
  await (await import("./sandbox/in-node")).open();
}

/** A replay runs the sources that it holds. A test that was given other code must not pass without having run it. */
function checkSameCode({ setup, recording }: Match, given: readonly Feature[]): void {
  const loads = recording.actions.flatMap((action) => (action.type === "load" ? action.text : []));
  const held = [...sourcesOf(setup), ...loads];
  const plain = (source = ""): string => source.replaceAll("\r", "").trim();
  for (const { name, source } of given) {
    const versions = held.filter((each) => declaredName(each) === name).map(plain);
    if (versions.length > 0 && !versions.includes(plain(source)))
      throw new Error(
        `This replay was recorded with other code for ${name}, which it holds and would run in place of yours. To play it as it was, leave ${name} out of features.`,
      );
  }
}

/** Undefined for a side that has been given nothing. */
function commandOf({ held = {}, ...moves }: Inputs, side: SideName, buttons: readonly Button[]): Command | undefined {
  const [move, names] = [moves[side] ?? STILL, held[side] ?? []];
  checkNumber("A command", move, COMPONENTS.PaddleControl.command);
  for (const key of Object.keys(held)) checkName("side in held:", key, SIDE_NAMES);
  if (!Array.isArray(names)) throw new TypeError(`held.${side} must be a list of buttons' names.`);
  return (moves[side] ?? held[side]) === undefined ? undefined : withButtons(move, bitsOf(buttons, names));
}
