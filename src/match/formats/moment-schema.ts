import * as v from "valibot";
import { MAX_SEED } from "../../catalog/modes";
import type { ComponentData } from "../../ecs/inspect";
import type { Alteration, Author } from "../../sim/authorship";
import { TICKS_PER_SECOND } from "../../sim/court";
import type { Rules } from "../../sim/rules";
import type { OldKit } from "../assembly/assembly";
import type { TimedAction } from "../recording/recording";
import type { Setup } from "../setup/setup";
import { between, whole } from "./game-schema";
import { HISTORY, KIT, NAMES, SEATED_OPTIONS, SETUP } from "./replay-schema";

export const MOMENT_FORMAT = "pong-ecs-moment";
export const MOMENT_VERSION = 1;

/** A match keeps a row for each tick, also for those before its first. */
const MAX_HOURS = 48;

/** An entity, by its components' and fields' names, with what features have done to it. */
export interface SavedEntity {
  readonly id: number;
  readonly birth: number;
  readonly components: ComponentData;
  readonly spawnedBy?: Author;
  readonly altered?: readonly Alteration[];
}

/** A world at one tick, as data that means something to code with other components, systems and values. */
export interface MomentFile extends Setup {
  readonly format: typeof MOMENT_FORMAT;
  readonly version: number;
  readonly seed: number;
  readonly tick: number;
  readonly off: readonly string[];
  /** Empty for the usual order. */
  readonly order: readonly string[];
  /** From `tick` on. */
  readonly commands: { readonly ticks: number; readonly left: string; readonly right: string };
  readonly actions: readonly TimedAction[];
  readonly entities: readonly SavedEntity[];
  /** How the code that saved it began this game. Whatever other code begins differently is changed in the moment too. */
  readonly newGame: readonly SavedEntity[];
  /** That code's rules for this game, if the match had others. */
  readonly usualRules?: Rules;
  /** For each source that joined in mid-play: the world just before its `setUp` ran, which a new version's runs on too. */
  readonly joined: Readonly<Record<string, { readonly tick: number; readonly entities: readonly SavedEntity[] }>>;
  readonly kit?: OldKit;
}

/** JSON has none of these, and a bug may have made any. */
const ODD_NUMBERS = ["NaN", "Infinity", "-Infinity", "-0"];

const value = v.union([v.number(), v.pipe(v.picklist(ODD_NUMBERS), v.transform(Number))], "Expected a number");
const fields = v.record(v.string(), value);
const author = { feature: v.string(), inSetUp: v.boolean(), ordinal: v.optional(v.number()) };
const alteration = { ...author, component: v.string(), attached: v.optional(fields), detached: v.optional(fields) };
const entities = v.array(
  v.strictObject({
    id: whole(1, Number.MAX_SAFE_INTEGER),
    birth: between(0, Number.MAX_SAFE_INTEGER),
    components: v.record(v.string(), fields),
    spawnedBy: v.optional(v.object(author)),
    altered: v.optional(v.array(v.object(alteration))),
  }),
);
const ticks = whole(0, MAX_HOURS * 3600 * TICKS_PER_SECOND);

/** The tuning has no ranges, unlike a replay's: whatever a developer has tried in the code must be able to be saved. */
const rules = v.looseObject({
  ...SEATED_OPTIONS,
  features: NAMES,
  offers: NAMES,
}) as unknown as v.GenericSchema<unknown, Rules>;

export const MOMENT_FILE: v.GenericSchema<unknown, MomentFile> = v.strictObject({
  format: v.literal(MOMENT_FORMAT),
  version: v.literal(MOMENT_VERSION),
  seed: whole(0, MAX_SEED),
  tick: ticks,
  ...SETUP,
  rules,
  usualRules: v.optional(rules),
  kit: KIT,
  loaded: HISTORY.loaded,
  unloaded: v.optional(NAMES),
  off: NAMES,
  order: NAMES,
  commands: v.object({ ticks, ...HISTORY.commands.entries }),
  actions: HISTORY.actions,
  entities,
  newGame: entities,
  joined: v.record(v.string(), v.object({ tick: ticks, entities })),
});
