import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { type Game, newGame } from "../../catalog/games";
import { takesPieces } from "../../match/game";
import { gamesIn, MY_GAMES } from "../../page/storage/games";
import { byId, capitalised } from "../../page/ui/dom";
import { cardGroup, gameCard } from "../../page/ui/menus/game-cards";
import type { GameActions } from "../game-actions";

export const NEW_COURT = newGame({ title: "My court", mode: "custom", options: { winningScore: 5 } });

/** Lists the player's games that have room for pieces, and the courts to start from. A new one starts with this code. */
export function listCourts({ editCourt, show }: GameActions, code: readonly string[]): void {
  const kept = gamesIn(MY_GAMES)
    .filter(takesPieces)
    .map((game) => gameCard(game, () => editCourt(game), { more: () => show(game) }));
  const start = (label: string, parts: Partial<Game>): HTMLElement => {
    const game = { ...NEW_COURT, ...parts, code };
    return gameCard(game, () => editCourt(game), { title: label });
  };
  const starts = COURT_NAMES.map((name) => start(capitalised(name), { title: `My ${name}`, pieces: COURTS[name] }));
  byId("court-lists").replaceChildren(
    ...cardGroup("Your courts", kept, "small"),
    ...cardGroup("Start from", [start("Empty", {}), ...starts], "small"),
  );
}
