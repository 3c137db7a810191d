import { ALL_FEATURES } from "./catalog/all-features";
import { NEWCOMER } from "./catalog/auto";
import { COURT_NAMES } from "./catalog/courts/index";
import { MAX_BALLS, MAX_SEED, MAX_WINNING_SCORE } from "./catalog/modes";
import { STAGES } from "./catalog/tour/stages";
import { checkName, checkNumber, checkObject } from "./ecs/check";
import type { Schema } from "./ecs/world";
import { describe } from "./kit/answers";
import type { Feature } from "./kit/feature";
import { type MatchWorld, rulesWith, withFeatures } from "./match/assembly";
import { type ConsoleHost, consoleFor, type MatchConsole, type SchemaWith, STEP_RANGE } from "./match/console/console";
import { checkDescription } from "./match/description";
import { openReplay } from "./match/formats/open-replay";
import { stepOneSystem } from "./match/history/step-system";
import { launchOf, type Parameters } from "./match/launch";
import { Match } from "./match/match";
import { type Setup, setupOf, setupOfStage } from "./match/setup";
import { finish } from "./match/work";
import type { Button } from "./sim/buttons";
import { bitsOf } from "./sim/buttons";
import { type Command, STILL, withButtons } from "./sim/command";
import { COMPONENTS } from "./sim/components";
import type { SideName } from "./sim/court";
import { SIDE_NAMES } from "./sim/court";
import type { ModeName } from "./sim/rules";
import { AI_LEVELS, MODE_NAMES } from "./sim/rules";

/** The package: the kit, and a match that needs no browser. */
export * from "./kit/index";

/** As in a link. */
export interface MatchOptions<Added extends Feature> extends Parameters {
  mode?: ModeName | "tour";
  stage?: number;
  /** A built-in minigame, or one among `features`. `mode` then says who plays: classic, versus or watch. */
  minigame?: string;
  seed?: number;
  /** On top of the built-in ones, and in place of any of the same name. */
  features?: readonly Added[];
}

export interface HeadlessMatch<S extends Schema> extends MatchConsole<S> {
  /** Holds these commands and buttons for that many ticks. They count only for a side that is a player's. */
  step(ticks?: number, hands?: Hands): void;
}

export interface Hands extends Partial<Record<SideName, Command>> {
  /** The names of the buttons that each side has down. */
  held?: Partial<Record<SideName, readonly string[]>>;
}

/** A match that stands still at tick 0 until it is stepped. */
export function createMatch<const List extends readonly Feature[]>(
  // As a list, or the compiler would keep only the feature with the fewest components.
  options: Omit<MatchOptions<never>, "features"> & { features: List },
): Promise<HeadlessMatch<SchemaWith<List[number]>>>;
export function createMatch<const Added extends Feature = never>(
  options?: MatchOptions<Added>,
): Promise<HeadlessMatch<SchemaWith<Added>>>;
export async function createMatch(options: MatchOptions<Feature> = {}): Promise<HeadlessMatch<Schema>> {
  checkOptions(options);
  const { seed = 0, features: added = [] } = options;
  for (const feature of added) checkDescription(describe(feature));
  const features = withFeatures(ALL_FEATURES, added);
  const setup = setupFor(options, features);
  const builtIn = ALL_FEATURES.filter(({ name }) => setup.rules.features.includes(name));
  let match = Match.start({ ...setup, rules: rulesWith(setup.rules, builtIn, added) }, seed, features);
  const step = (ticks = 1, hands: Hands = {}): void => {
    checkNumber("ticks", ticks, STEP_RANGE);
    const [left, right] = SIDE_NAMES.map((side) => commandOf(hands, side, match.world.assembly.buttons));
    for (let done = 0; done < ticks && !match.isOver; done++) match.step(left, right);
  };
  const host: ConsoleHost = {
    get match(): Match {
      return match;
    },
    get world(): MatchWorld {
      return match.world;
    },
    isPaused: true,
    act: (action) => match.act(action),
    step,
    stepSystem: () => stepOneSystem(match, [STILL, STILL]),
  };
  const calls: HeadlessMatch<Schema> = {
    ...consoleFor(host, async (_, start) => finish(start())),
    step,
    seek: async (tick) => finish(match.seek(tick)),
    async importReplay(text): Promise<void> {
      match = finish(openReplay(text, features));
      finish(match.seek(0));
    },
  };
  return calls;
}

function setupFor(options: MatchOptions<Feature>, known: readonly Feature[]): Setup {
  const { mode = "classic", stage = 1, minigame, ai } = options;
  if (mode !== "tour" || minigame !== undefined)
    return setupOf(...launchOf(mode as ModeName, options, known), undefined, known);
  return setupOfStage(stage, ai === "auto" ? { ...NEWCOMER, losses: 0 } : undefined);
}

function commandOf({ held = {}, ...moves }: Hands, side: SideName, buttons: readonly Button[]): Command {
  const [move, names] = [moves[side] ?? STILL, held[side] ?? []];
  checkNumber("A command", move, COMPONENTS.PaddleControl.command);
  for (const key of Object.keys(held)) checkName("side in held:", key, SIDE_NAMES);
  if (!Array.isArray(names)) throw new TypeError(`held.${side} must be a list of buttons' names.`);
  return withButtons(move, bitsOf(buttons, names));
}

function checkOptions(options: MatchOptions<Feature>): void {
  const names = { mode: [...MODE_NAMES, "tour"], ai: AI_LEVELS, court: COURT_NAMES };
  const ranges = { seed: [0, MAX_SEED], balls: [1, MAX_BALLS], to: [0, MAX_WINNING_SCORE], stage: [1, STAGES.length] };
  const valid = [...Object.keys({ ...names, ...ranges }), "features", "minigame"];
  checkObject("the options", options, valid);
  for (const [key, value] of Object.entries(options).filter(([, each]) => each !== undefined)) {
    checkName("option", key, valid);
    const [min, max] = ranges[key as keyof typeof ranges] ?? [];
    if (key in names) checkName(key, value, names[key as keyof typeof names]);
    else if (key in ranges) checkNumber(key, value, { min, max, whole: true });
    else if (key === "features" && (!Array.isArray(value) || !value.every((each) => each?.components)))
      throw new TypeError("features must be a list of what defineFeature() returns.");
  }
}
