import { ALL_FEATURES } from "../../catalog/all-features";
import { NEWCOMER } from "../../catalog/auto";
import { COURT_NAMES } from "../../catalog/courts/index";
import { builtInMinigame } from "../../catalog/minigames/index";
import { MAX_BALLS, MAX_SEED, MAX_WINNING_SCORE } from "../../catalog/modes";
import { STAGES } from "../../catalog/tour/stages";
import { checkFields, checkName, checkNumber, checkObject } from "../../ecs/check";
import { mapValues } from "../../ecs/world";
import type { Feature } from "../../kit/feature";
import { type Command, STILL } from "../../sim/command";
import type { ModeName } from "../../sim/rules";
import { AI_LEVELS, MODE_NAMES } from "../../sim/rules";
import type { Action } from "../actions/actions";
import { load, switchOnParts } from "../actions/loading";
import { rulesWith, withFeatures } from "../assembly/assembly";
import type { MomentFile } from "../formats/moment-schema";
import { openMoment, type Playback, parseMoment, setupOfMoment, worldOfMoment } from "../formats/open-moment";
import { Match } from "../match";
import { minigameOf } from "../setup/game";
import { launchOf, type Parameters } from "../setup/launch";
import { type Setup, setupOf, sourcesOf } from "../setup/setup";
import { declaredName, featureFrom } from "../setup/sources";
import { setupOfStage } from "../setup/stage-setup";

/** What `createMatch` may be given, and the match that follows from it. */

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
  /** What `exportMoment()` has given. The match starts there, so only `features` and `tuning` can go with it. */
  moment?: string;
}

export const standStill = (): [Command, Command] => [STILL, STILL];

/** `added` are the features that were given as objects. */
export function startMatch(
  options: MatchOptions<Feature | string>,
  sources: string[],
  added: readonly Feature[],
): Playback {
  const { moment, tuning, seed = 0 } = options;
  const known = withFeatures(ALL_FEATURES, added);
  const withObjects = (setup: Setup): Setup => {
    const builtIn = ALL_FEATURES.filter(({ name }) => setup.rules.features.includes(name));
    const tuned = mapValues(tuning ?? {}, (fields, group) => ({ ...setup.tuning?.[group], ...fields }));
    return {
      ...setup,
      rules: rulesWith(setup.rules, builtIn, added),
      tuning: tuning ? { ...setup.tuning, ...tuned } : setup.tuning,
    };
  };
  if (moment === undefined)
    return { match: Match.start(withObjects(setupFor(options, known, sources)), seed, known), commandsAt: standStill };

  const file = parseMoment(moment);
  const given = withFeatures(added, sources.map(featureFrom));
  const held = setupWithOwnCode(
    file,
    known,
    given.map(({ name }) => name),
  );
  const world = worldOfMoment(file, withObjects(withoutSources(held, added)), known);
  const heldSource = (name: string): string | undefined => sourcesOf(held).find((each) => declaredName(each) === name);
  const isLoadOf = (action: Action, name: string): boolean =>
    action.type === "load" && declaredName(action.text) === name;
  let { actions } = file;
  for (const { name, source } of given) {
    const joinsLater = !heldSource(name) && actions.some((each) => isLoadOf(each, name));
    // A version that the moment goes on to load gives way too.
    actions = actions.flatMap((each) => (!isLoadOf(each, name) ? each : source ? { ...each, text: source } : []));
    if (!source && heldSource(name)) switchOnParts(world, name, world.assembly);
    if (source && source !== heldSource(name) && !joinsLater) load(world, source);
  }
  return openMoment({ ...file, actions }, (reason) => console.warn(reason), world);
}

/** A moment holds its sources, but not a feature that was given as an object. */
function setupWithOwnCode(file: MomentFile, known: readonly Feature[], given: readonly string[]): Setup {
  const atHand = [...(file.usualRules ?? file.rules).features, ...ALL_FEATURES.map(({ name }) => name), ...given];
  const lacking = file.rules.features.filter((name) => !atHand.includes(name));
  if (lacking.length > 0)
    throw new Error(`This moment needs ${lacking.join(", ")}, whose code it doesn't hold. Give that in features.`);
  return setupOfMoment(file, known);
}

/** Takes out the sources whose places these objects take. */
function withoutSources(setup: Setup, objects: readonly Feature[]): Setup {
  const { game, loaded } = setup;
  const isKept = (source: string): boolean => !objects.some(({ name }) => name === featureFrom(source).name);
  const minigame = objects.find(({ name }) => name === minigameOf(game)?.name)?.name ?? game.minigame;
  return { ...setup, game: { ...game, minigame, code: game.code.filter(isKept) }, loaded: loaded?.filter(isKept) };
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

export function checkTuning(tuning: MatchOptions<never>["tuning"], features: readonly Feature[]): void {
  const declared = Object.assign({}, ...features.map((each) => each.tuning));
  checkObject("tuning", tuning ?? {}, Object.keys(declared));
  for (const [group, fields] of Object.entries(tuning ?? {})) {
    checkName("group of tuning:", group, Object.keys(declared));
    checkFields(declared, group, fields);
  }
}

export function checkOptions(options: MatchOptions<Feature | string>): void {
  const names = { mode: [...MODE_NAMES, "tour"], ai: AI_LEVELS, court: COURT_NAMES };
  const ranges = { seed: [0, MAX_SEED], balls: [1, MAX_BALLS], to: [0, MAX_WINNING_SCORE], stage: [1, STAGES.length] };
  const valid = [...Object.keys({ ...names, ...ranges }), "features", "minigame", "tuning", "moment"];
  checkObject("the options", options, valid);
  for (const [key, value] of Object.entries(options).filter(([, each]) => each !== undefined)) {
    checkName("option", key, valid);
    if (options.moment !== undefined) checkName("option for a moment:", key, ["moment", "features", "tuning"]);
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
