import * as v from "valibot";
import { AGAINST, GAME_MODES, type Game, type GameOptions, type Opponent } from "../../catalog/games";
import { FEATURE_OPTIONS, MAX_BALLS, MAX_WINNING_SCORE } from "../../catalog/modes";
import { mapValues } from "../../ecs/world";
import { AI_LEVELS, BOUNCES, MODE_NAMES, type Options, SHAPES } from "../../sim/rules";
import { MAX_SOURCES } from "../setup/sources";
import { TITLE } from "../setup/title";

/** A game and an opponent, as files, links, storage and rooms hold them. docs/formats.md describes each. */

export const MAX_PIECES = 40;

/** What a link or a file holds. */
export interface SharedGame {
  readonly game: Game;
  /** Whom its sender suggests playing it against. */
  readonly suggested?: Opponent;
}

export const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));
export const whole = (min: number, max: number): v.GenericSchema<number> => v.pipe(between(min, max), v.integer());

const gameOptions = v.object({
  bounce: v.picklist(BOUNCES),
  winningScore: whole(0, MAX_WINNING_SCORE),
  balls: whole(1, MAX_BALLS),
  shape: v.picklist(SHAPES),
  levels: v.boolean(),
  powerUps: v.boolean(),
  spin: v.optional(v.boolean()),
  court: v.optional(v.pipe(v.string(), v.maxLength(40))),
});
export const GAME_OPTION_ENTRIES = { ...gameOptions.entries, ...mapValues(FEATURE_OPTIONS, () => v.boolean()) };
export const GAME_OPTIONS: v.GenericSchema<unknown, GameOptions> = v.partial(v.object(GAME_OPTION_ENTRIES));

export const SEAT = v.picklist(["player", ...AI_LEVELS]);
export const OPTION_ENTRIES = {
  mode: v.picklist([...MODE_NAMES, "custom", "online", "tour"]),
  left: SEAT,
  right: SEAT,
  ...gameOptions.entries,
};
/** Any other key is a feature's option. */
export const OPTIONS: v.GenericSchema<Options> = v.objectWithRest(OPTION_ENTRIES, v.boolean());

/** The sim checks the names and values when it applies them. */
export const FIELDS = v.record(v.string(), v.number());
export const PREFAB = v.record(v.string(), FIELDS);
export const PIECES = v.pipe(v.array(PREFAB), v.maxLength(MAX_PIECES, `a court has at most ${MAX_PIECES} pieces`));

export const SOURCES = v.pipe(
  v.array(v.string()),
  v.maxLength(MAX_SOURCES, `there are at most ${MAX_SOURCES} features`),
);

export const GAME = v.object({
  title: v.optional(TITLE),
  mode: v.picklist(GAME_MODES),
  minigame: v.optional(TITLE),
  options: GAME_OPTIONS,
  pieces: PIECES,
  code: SOURCES,
});

export const OPPONENT = v.object({
  against: v.picklist(AGAINST),
  standIn: v.optional(v.picklist(AI_LEVELS)),
  isEndless: v.optional(v.boolean()),
});
