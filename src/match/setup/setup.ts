import { ALL_FEATURES } from "../../catalog/all-features";
import { type Against, COVERS, type Game, isFriend, type Opponent } from "../../catalog/games";
import { MINIGAME_NAMES, type MinigameFeature } from "../../catalog/minigames/index";
import { MODES, rulesFor } from "../../catalog/modes";
import { checkName } from "../../ecs/check";
import type { ComponentData } from "../../ecs/inspect";
import type { Schema } from "../../ecs/world";
import autoSkill from "../../features/auto-skill";
import { FEATURES } from "../../features/index";
import type { Minigame } from "../../kit/feature";
import type { Estimate, Options, Rules, Seat } from "../../sim/rules";
import { isMade, minigameOf, titleOf } from "./game";
import { featureFrom, withSources } from "./sources";

/** All that a match starts from, as plain JSON. It is saved with the match. */
export interface Setup {
  readonly game: Game;
  readonly opponent: Opponent;
  /** Derived from those two at the start, and stored so that later tuning changes no replay. */
  readonly rules: Rules;
  /** The sources of the features that the player has loaded. They go on to the player's next match. */
  readonly loaded?: readonly string[];
  /** The names of the game's own features that have been taken out of this match. */
  readonly unloaded?: readonly string[];
  /** By group and field: what a test has set in place of the features' own tuning. */
  readonly tuning?: ComponentData;
}

/** `rating` is what Auto knows of the player in this game. Throws an error that says what doesn't fit. */
export function setupOf(game: Game, opponent: Opponent, rating?: Estimate, known = ALL_FEATURES): Setup {
  const minigame = minigameOf(game, known);
  if (!minigame && game.minigame !== undefined) checkName("minigame", game.minigame, MINIGAME_NAMES);
  const options = optionsOf(game, opponent, minigame?.minigame);
  return { game, opponent, rules: minigame ? minigameRules(minigame, options, rating) : rulesFor(options, rating) };
}

/** Every option: the mode's, then what the minigame declares, then what the author chose, and last who plays. */
export function optionsOf(game: Game, opponent: Opponent, minigame?: Partial<Minigame>): Options & Partial<Rules> {
  return {
    ...MODES[modeOf(game, opponent)],
    ...(minigame && { bounce: "zones", winningScore: minigame.winningScore ?? 0 }),
    ...game.options,
    ...(game.pieces.length > 0 && { court: undefined, pieces: game.pieces }),
    ...(opponent.isEndless && { winningScore: 0 }),
    ...(opponent.against === "online" && { mode: "online" }),
    left: opponent.standIn ? seatOf(game, opponent.standIn) : "player",
    right: seatOf(game, opponent.against),
  };
}

/** Classic is called Versus between two people, and Watch between two AIs. Each has a row of its own. */
function modeOf({ mode }: Game, { against, standIn }: Opponent): keyof typeof MODES {
  if (mode !== "classic") return mode;
  return isFriend(against) ? "versus" : standIn ? "watch" : mode;
}

function seatOf({ mode }: Game, against: Against): Seat {
  if (isFriend(against)) return "player";
  // In Levels the level sets the AI's speed.
  return mode === "levels" ? "normal" : against;
}

function minigameRules(
  { name, minigame }: MinigameFeature,
  options: Options & Partial<Rules>,
  rating?: Estimate,
): Rules {
  if ((options.court || options.pieces) && !minigame.takesPieces)
    throw new RangeError(`${minigame.title} has no room for a court's pieces.`);
  const seats = { left: options.left, right: minigame.players === 1 ? "nobody" : options.right } as const;
  const isAdapting = [seats.left, seats.right].sort().join() === "auto,player";
  const features = [...FEATURES, ...ALL_FEATURES.filter((each) => each.minigame && each.name === name)];
  // The game's own setUp meets a Normal AI. Auto then sets the skill, and only against a person.
  const [left, right] = [seats.left, seats.right].map((seat) => (seat === "auto" ? "normal" : seat));
  const rules = rulesFor({ ...options, left, right }, undefined, isAdapting ? [...features, autoSkill] : features);
  if (!isAdapting) return rules;
  const start = rating && { autoSkill: { ...rules.autoSkill, rating: rating.value, points: rating.shots } };
  return { ...rules, ...seats, ...start };
}

/** The sources that a match runs, in order. Each takes the place of any earlier feature of its name. */
export function sourcesOf({ game, loaded = [], unloaded }: Setup): string[] {
  return [...loaded, ...game.code.filter((source) => !unloaded?.includes(featureFrom(source).name))];
}

/** The game as it is running, with what has been loaded and without what has been unloaded: what Keep, Share and a link hold. */
export function playedGame({ setup, schema }: { setup: Setup; schema: Schema }): Game {
  const { game, loaded = [], unloaded = [] } = setup;
  if (loaded.length + unloaded.length === 0) return game;
  const pieces = game.pieces.map((piece) =>
    Object.fromEntries(Object.entries(piece).filter(([name]) => name in schema)),
  );
  return { ...game, pieces, code: withSources([], sourcesOf(setup)) };
}

/** The game's title, but for Classic between two people or two AIs, and for a stage of the Tour. */
export function titleOfMatch({ game, rules: { mode, stage } }: Setup): string {
  if (stage) return `Stage ${stage}`;
  const title = titleOf(game);
  if (title !== COVERS.classic.title || isMade(game)) return title;
  return mode === "versus" ? "Versus" : mode === "watch" ? "Watch" : title;
}
