import { type Game, newGame, type Opponent } from "../../catalog/games";
import { checkName } from "../../ecs/check";
import type { Feature } from "../../kit/feature";
import type { AILevel, ModeName } from "../../sim/rules";
import { minigameOf } from "./game";

/** What the URL's parameters, and the options of `createMatch`, say about a match. */
export interface Parameters {
  minigame?: string;
  ai?: AILevel;
  court?: string;
  balls?: number;
  to?: number;
}

/** The modes that can say who plays a minigame. */
const MINIGAME_MODES = ["classic", "versus", "watch"];

/** A mode's name says both what is played and by whom. */
export function launchOf(mode: ModeName, parameters: Parameters, known?: readonly Feature[]): [Game, Opponent] {
  const { minigame, ai = "normal", court, balls, to } = parameters;
  if (minigame !== undefined) checkName("mode for a minigame:", mode, MINIGAME_MODES);
  const game = newGame({
    mode: mode === "versus" || mode === "watch" ? "classic" : mode,
    minigame,
    options: { court, balls, winningScore: to },
  });
  const declared = minigameOf(game, known)?.minigame;
  if (declared?.players === 1 && mode === "versus")
    throw new RangeError(`${declared.title} is a game for one, so its mode is classic or watch.`);
  return [game, mode === "versus" ? { against: "friend" } : { against: ai, ...(mode === "watch" && { standIn: ai }) }];
}
