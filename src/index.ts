import { ALL_FEATURES } from "./catalog/all-features";
import { NEWCOMER } from "./catalog/auto";
import { COURT_NAMES } from "./catalog/courts/index";
import { builtInMinigame } from "./catalog/minigames/index";
import { MAX_BALLS, MAX_SEED, MAX_WINNING_SCORE } from "./catalog/modes";
import { STAGES } from "./catalog/tour/stages";
import { checkFields, checkName, checkNumber, checkObject } from "./ecs/check";
import type { Schema } from "./ecs/world";
import { describe } from "./kit/answers";
import type { Feature } from "./kit/feature";
import { type MatchWorld, rulesWith, withFeatures } from "./match/assembly/assembly";
import { type ConsoleHost, consoleFor, type MatchConsole, type SchemaWith, STEP_RANGE } from "./match/console/console";
import { openReplay } from "./match/formats/open-replay";
import { hasCode } from "./match/formats/replay";
import { stepOneSystem } from "./match/history/step-system";
import * as history from "./match/history/why";
import { Match } from "./match/match";
import { throwFaults } from "./match/notes";
import { checkDescription } from "./match/setup/description";
import { launchOf, type Parameters } from "./match/setup/launch";
import { type Setup, setupOf, sourcesOf } from "./match/setup/setup";
import { declaredName, featureFrom } from "./match/setup/sources";
import { setupOfStage } from "./match/setup/stage-setup";
import { drawBlank, TICKS_PER_BLANK_FRAME } from "./match/trial";
import { finish } from "./match/work";
import type { Button } from "./sim/buttons";
import { bitsOf } from "./sim/buttons";
import { type Command, STILL, withButtons } from "./sim/command";
import { COMPONENTS } from "./sim/components";
import type { SideName } from "./sim/court";
import { SIDE_NAMES } from "./sim/court";
import type { GameEvent } from "./sim/events";
import type { ModeName } from "./sim/rules";
import { AI_LEVELS, MODE_NAMES } from "./sim/rules";

/** The package: the kit, and a match that needs no browser. */
export * from "./kit/index";

/** As in a link. */
export interface MatchOptions<Added extends Feature | string> extends Parameters {
  mode?: ModeName | "tour";
  stage?: number;
  /** A built-in minigame, or one among `features`; a source's is played without being named. `mode` then says who plays: classic, versus or watch. */
  minigame?: string;
  seed?: number;
  /** On top of the built-in ones, and in place of any of the same name. A string is a file's source, for the sandbox. */
  features?: readonly Added[];
  /** In place of the features' own, by group and field. */
  tuning?: Record<string, Record<string, number>>;
}

export interface HeadlessMatch<S extends Schema> extends MatchConsole<S> {
  /** Holds these commands and buttons for that many ticks, and returns their events. They count only for a player's side. */
  step(ticks?: number, inputs?: Inputs): TimedEvent[];
}

/** `tick` is the number of ticks that were done once it had happened. */
export type TimedEvent = GameEvent & { readonly tick: number };

/** A source's components are unknown to the compiler, so with one any name is allowed. */
type SchemaFor<Added extends Feature | string> = [Added] extends [Feature] ? SchemaWith<Added> : Schema;

export interface Inputs extends Partial<Record<SideName, Command>> {
  /** The names of the buttons that each side has down. */
  held?: Partial<Record<SideName, readonly string[]>>;
}

/** A match that stands still at tick 0 until it is stepped. */
export function createMatch<const List extends readonly (Feature | string)[]>(
  // As a list, or the compiler would keep only the feature with the fewest components.
  options: Omit<MatchOptions<never>, "features"> & { features: List },
): Promise<HeadlessMatch<SchemaFor<List[number]>>>;
export function createMatch<const Added extends Feature | string = never>(
  options?: MatchOptions<Added>,
): Promise<HeadlessMatch<SchemaFor<Added>>>;
export async function createMatch(options: MatchOptions<Feature | string> = {}): Promise<HeadlessMatch<Schema>> {
  checkOptions(options);
  const { seed = 0, features: given = [], tuning } = options;
  const [sources, added] = [
    given.filter((each) => typeof each === "string"),
    given.filter((each) => typeof each !== "string"),
  ];
  if (sources.length > 0) await openSandbox();
  for (const feature of added) checkDescription(describe(feature));
  const features = withFeatures(ALL_FEATURES, added);
  const setup = setupFor(options, features, sources);
  const builtIn = ALL_FEATURES.filter(({ name }) => setup.rules.features.includes(name));
  let match = Match.start({ ...setup, rules: rulesWith(setup.rules, builtIn, added), tuning }, seed, features);
  checkTuning(tuning, match.world.assembly.features);
  /** A fault that a replay has recorded is history, and no error. */
  const checked = <Result>(result: Result): Result => {
    if (match.world.replaying) match.world.notes.length = 0;
    throwFaults(match.world);
    return result;
  };
  const step = (ticks = 1, inputs: Inputs = {}): TimedEvent[] => {
    checkNumber("ticks", ticks, STEP_RANGE);
    const { world } = match;
    const [left, right] = SIDE_NAMES.map((side) => commandOf(inputs, side, world.assembly.buttons));
    const events: TimedEvent[] = [];
    for (let done = 0; done < ticks && !match.isOver; done++) {
      match.step(left, right);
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
    stepSystem: () => checked(stepOneSystem(match, [STILL, STILL])),
  };
  const calls: HeadlessMatch<Schema> = {
    ...consoleFor(host, async (_, start) => finish(start(history))),
    step,
    async seek(tick): Promise<void> {
      finish(match.seek(tick));
      match.world.notes.length = 0;
    },
    async importReplay(text): Promise<void> {
      if (hasCode(String(text))) await openSandbox();
      const opened = finish(openReplay(text, features));
      checkSameCode(opened, [...added, ...sources.map(featureFrom)]);
      match = opened;
      await calls.seek(0);
    },
  };
  return checked(calls);
}

async function openSandbox(): Promise<void> {
  await (await import("./sandbox/in-node")).open();
}

/** As in the page, a source that declares a minigame is the game, and any other is loaded into it. */
function setupFor(options: MatchOptions<Feature | string>, known: readonly Feature[], sources: string[]): Setup {
  const { mode = "classic", stage = 1, ai } = options;
  const isPlayed = ({ name, minigame }: Feature): boolean =>
    minigame !== undefined && name === (options.minigame ?? name);
  const own = sources.findLast((source) => isPlayed(featureFrom(source)));
  const minigame = own ? featureFrom(own).name : options.minigame;
  const loaded = sources.length > 0 ? sources.filter((source) => source !== own) : undefined;
  if (mode === "tour" && minigame === undefined)
    return { ...setupOfStage(stage, ai === "auto" ? { ...NEWCOMER, losses: 0 } : undefined), loaded };
  const [game, opponent] = launchOf(
    mode as ModeName,
    { ...options, minigame },
    withFeatures(known, sources.map(featureFrom)),
  );
  const played = own ? { ...game, minigame: builtInMinigame(minigame)?.name, code: [own] } : game;
  return { ...setupOf(played, opponent, undefined, known), loaded };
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

function checkTuning(tuning: MatchOptions<never>["tuning"], features: readonly Feature[]): void {
  const declared = Object.assign({}, ...features.map((each) => each.tuning));
  checkObject("tuning", tuning ?? {}, Object.keys(declared));
  for (const [group, fields] of Object.entries(tuning ?? {})) {
    checkName("group of tuning:", group, Object.keys(declared));
    checkFields(declared, group, fields);
  }
}

function commandOf({ held = {}, ...moves }: Inputs, side: SideName, buttons: readonly Button[]): Command {
  const [move, names] = [moves[side] ?? STILL, held[side] ?? []];
  checkNumber("A command", move, COMPONENTS.PaddleControl.command);
  for (const key of Object.keys(held)) checkName("side in held:", key, SIDE_NAMES);
  if (!Array.isArray(names)) throw new TypeError(`held.${side} must be a list of buttons' names.`);
  return withButtons(move, bitsOf(buttons, names));
}

function checkOptions(options: MatchOptions<Feature | string>): void {
  const names = { mode: [...MODE_NAMES, "tour"], ai: AI_LEVELS, court: COURT_NAMES };
  const ranges = { seed: [0, MAX_SEED], balls: [1, MAX_BALLS], to: [0, MAX_WINNING_SCORE], stage: [1, STAGES.length] };
  const valid = [...Object.keys({ ...names, ...ranges }), "features", "minigame", "tuning"];
  checkObject("the options", options, valid);
  for (const [key, value] of Object.entries(options).filter(([, each]) => each !== undefined)) {
    checkName("option", key, valid);
    const [min, max] = ranges[key as keyof typeof ranges] ?? [];
    if (key in names) checkName(key, value, names[key as keyof typeof names]);
    else if (key in ranges) checkNumber(key, value, { min, max, whole: true });
    else if (
      key === "features" &&
      (!Array.isArray(value) || !value.every((each) => typeof each === "string" || each?.components))
    )
      throw new TypeError("features must be a list of what defineFeature() returns, or of sources as strings.");
  }
}
