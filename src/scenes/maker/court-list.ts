import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { type Game, newGame } from "../../catalog/games";
import { firstTitle } from "../../match/game";
import type { Documents } from "../../page/storage/documents";
import { capitalised } from "../../page/ui/dom";
import { cardGroup, gameCard } from "../../page/ui/menus/game-cards";
import type { GameActions } from "../game-actions";

export const NEW_COURT = newGame({ title: firstTitle(), mode: "custom", options: { winningScore: 5 } });

/** The courts to start from. A new one starts with this code. */
export function startingCourts(
  documents: Documents,
  { editCourt }: GameActions,
  code: readonly string[],
): HTMLElement[] {
  const start = (label: string, parts: Partial<Game>): HTMLElement => {
    const game = { ...NEW_COURT, ...parts, code };
    return gameCard(game, () => editCourt(documents.create(game)), { title: label });
  };
  const starts = COURT_NAMES.map((name) => start(capitalised(name), { title: firstTitle(name), pieces: COURTS[name] }));
  return cardGroup("Start from", [start("Empty", {}), ...starts], "small");
}
