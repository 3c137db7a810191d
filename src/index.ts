import { COURT_NAMES } from "./catalog/courts/index";
import { checkName, checkNumber, checkObject } from "./ecs/check";
import type { Schema } from "./ecs/world";
import { FEATURES } from "./features/index";
import type { Feature } from "./kit/feature";
import { NEWCOMER } from "./catalog/auto";
import { type ConsoleHost, consoleFor, type MatchConsole, type SchemaWith, STEP_RANGE } from "./match/console/console";
import { withFeatures } from "./match/game";
import { Match } from "./match/match";
import { openReplay } from "./match/formats/open-replay";
import {
  type Changes,
  MAX_BALLS,
  MAX_SEED,
  MAX_WINNING_SCORE,
  MODE_NAMES,
  type ModeName,
  optionsFor,
  rulesFor,
  rulesOfFeatures,
} from "./catalog/modes";
import { stepOneSystem } from "./match/history/step-system";
import { finish } from "./match/work";
import { type Command, STILL } from "./sim/command";
import { COMPONENTS } from "./sim/components";
import type { SideName } from "./sim/court";
import { OPPONENTS } from "./sim/rules";
import type { World } from "./sim/world";
import { fittedRules } from "./catalog/tour/fit";
import { rulesForStage, STAGES } from "./catalog/tour/stages";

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
  const rules =
    mode === "tour"
      ? options.ai === "auto"
        ? fittedRules(stage, { ...NEWCOMER, losses: 0 })
        : rulesForStage(stage)
      : rulesFor(optionsFor(mode, options));
  let match = Match.start({ ...rules, ...rulesOfFeatures(features) }, seed, features);
  const step = (ticks = 1, { left = STILL, right = STILL } = {}): void => {
    checkNumber("ticks", ticks, STEP_RANGE);
    for (const command of [left, right]) checkNumber("A command", command, COMPONENTS.PaddleControl.command);
    for (let done = 0; done < ticks && !match.isOver; done++) match.step(left, right);
  };
  const host: ConsoleHost = {
    get match(): Match {
      return match;
    },
    get world(): World {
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
