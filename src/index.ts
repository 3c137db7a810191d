import { NEWCOMER } from "./catalog/auto";
import { COURT_NAMES } from "./catalog/courts/index";
import { type Changes, MAX_BALLS, MAX_SEED, MAX_WINNING_SCORE, optionsFor, rulesFor } from "./catalog/modes";
import { stageRules } from "./catalog/tour/fit";
import { STAGES } from "./catalog/tour/stages";
import { checkName, checkNumber, checkObject } from "./ecs/check";
import type { Schema } from "./ecs/world";
import { FEATURES } from "./features/index";
import type { Feature } from "./kit/feature";
import { type ConsoleHost, consoleFor, type MatchConsole, type SchemaWith, STEP_RANGE } from "./match/console/console";
import { openReplay } from "./match/formats/open-replay";
import { type GameWorld, rulesWith, withFeatures } from "./match/game";
import { stepOneSystem } from "./match/history/step-system";
import { Match } from "./match/match";
import { finish } from "./match/work";
import { type Command, STILL } from "./sim/command";
import { COMPONENTS } from "./sim/components";
import type { SideName } from "./sim/court";
import type { ModeName } from "./sim/rules";
import { MODE_NAMES, OPPONENTS } from "./sim/rules";

/** The package: the kit, and a match that needs no browser. */
export * from "./kit/index";

/** As in a link. */
export interface MatchOptions<Added extends Feature> extends Changes {
  mode?: ModeName | "tour";
  stage?: number;
  seed?: number;
  /** On top of the built-in ones, and in place of any of the same name. */
  features?: readonly Added[];
}

export interface HeadlessMatch<S extends Schema> extends MatchConsole<S> {
  /** Holds these commands for that many ticks. They count only for a side that is a player's. */
  step(ticks?: number, commands?: Partial<Record<SideName, Command>>): void;
}

/** A match that stands still at tick 0 until it is stepped. */
export async function createMatch<const Added extends Feature = never>(
  options: MatchOptions<Added> = {},
): Promise<HeadlessMatch<SchemaWith<Added>>> {
  checkOptions(options);
  const { mode = "classic", stage = 1, seed = 0, features: added = [] } = options;
  const features = withFeatures(FEATURES, added);
  const standing = options.ai === "auto" ? { ...NEWCOMER, losses: 0 } : undefined;
  const rules = mode === "tour" ? stageRules(stage, standing) : rulesFor(optionsFor(mode, options));
  let match = Match.start({ rules: rulesWith(rules, FEATURES, added) }, seed, features);
  const step = (ticks = 1, { left = STILL, right = STILL } = {}): void => {
    checkNumber("ticks", ticks, STEP_RANGE);
    for (const command of [left, right]) checkNumber("A command", command, COMPONENTS.PaddleControl.command);
    for (let done = 0; done < ticks && !match.isOver; done++) match.step(left, right);
  };
  const host: ConsoleHost = {
    get match(): Match {
      return match;
    },
    get world(): GameWorld {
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
  return calls as HeadlessMatch<SchemaWith<Added>>;
}

function checkOptions(options: MatchOptions<Feature>): void {
  const names = { mode: [...MODE_NAMES, "tour"], ai: OPPONENTS, court: COURT_NAMES };
  const ranges = { seed: [0, MAX_SEED], balls: [1, MAX_BALLS], to: [0, MAX_WINNING_SCORE], stage: [1, STAGES.length] };
  const valid = [...Object.keys({ ...names, ...ranges }), "features"];
  checkObject("the options", options, valid);
  for (const [key, value] of Object.entries(options).filter(([, each]) => each !== undefined)) {
    checkName("option", key, valid);
    const [min, max] = ranges[key as keyof typeof ranges] ?? [];
    if (key in names) checkName(key, value, names[key as keyof typeof names]);
    else if (key in ranges) checkNumber(key, value, { min, max, whole: true });
    else if (!Array.isArray(value) || !value.every((each) => each?.components))
      throw new TypeError("features must be a list of what defineFeature() returns.");
  }
}
