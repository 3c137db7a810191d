import * as v from "valibot";
import type { Game } from "../../catalog/games";
import { fileOf, GAME_VERSION } from "../../match/formats/game-file";
import { GAME } from "../../match/formats/game-schema";
import { OLD_COURT } from "../../match/formats/legacy/courts";
import { isSameGame, titleOf } from "../../match/game";
import type { Match } from "../../match/match";
import { playedGame } from "../../match/setup";
import { StoredCollection } from "./stored-collection";

const MAX_RECEIVED = 8;

const CHANGED = v.object({ changed: v.number() });
const STORED_GAME = v.intersect([v.union([v.object({ game: GAME }), OLD_COURT]), CHANGED]);
type StoredGame = { game: Game; changed: number };

/** The games that this player has made or kept. */
export const MY_GAMES = new StoredCollection<StoredGame>("court", GAME_VERSION, STORED_GAME, ({ game }) => ({
  label: titleOf(game),
  file: (): [string, string] => fileOf(game),
}));
/** The last few that came by a link or a file and were opened, kept or not. */
export const RECEIVED = new StoredCollection<StoredGame>("received", GAME_VERSION, STORED_GAME);

export function gamesIn(collection: StoredCollection<StoredGame>): Game[] {
  return collection.list().map(([, { game }]) => game);
}

export function keptIdOf(game: Game, collection = MY_GAMES): string | undefined {
  return collection.list().find(([, kept]) => isSameGame(kept.game, game))?.[0];
}

/** Which kept game each match is of. A rewind may take the match back to an earlier version of it. */
const keptIds = new WeakMap<Match, string>();

function keptIdFor(match: Match): string | undefined {
  const { setup } = match.world.assembly;
  return keptIds.get(match) ?? keptIdOf(setup.game) ?? keptIdOf(playedGame(setup));
}

/** With a match, the game takes the place of the kept one that the match is of, if any. */
export function keepGame(game: Game, match?: Match): void {
  if (keptIdOf(game)) return;
  const id = match && keptIdFor(match);
  if (id) MY_GAMES.open(id);
  const kept = MY_GAMES.keep({ game }, id);
  if (match) keptIds.set(match, kept);
}

/** Gives a way to change the kept game that this match is of now. It does nothing if there is none. */
export function keptGameChanger(match: Match): (change: (game: Game) => Game) => void {
  const id = keptIdFor(match);
  return (change): void => {
    const kept = id && MY_GAMES.open(id);
    if (kept) keptIds.set(match, MY_GAMES.keep({ game: change(kept.game) }, id));
  };
}

export function rememberReceived(game: Game): void {
  if (keptIdOf(game) || keptIdOf(game, RECEIVED)) return;
  for (const [id] of RECEIVED.list().slice(MAX_RECEIVED - 1)) RECEIVED.remove(id);
  RECEIVED.keep({ game });
}

export function isStored(game: Game): boolean {
  return [MY_GAMES, RECEIVED].some((collection) => keptIdOf(game, collection));
}

export function deleteGame(game: Game): void {
  for (const collection of [MY_GAMES, RECEIVED]) {
    const id = keptIdOf(game, collection);
    if (id) collection.remove(id);
  }
}
