import * as v from "valibot";
import { COURT_NAMES } from "../../catalog/courts/index";
import type { Game } from "../../catalog/games";
import { checkName } from "../../ecs/check";
import { titleOf } from "../setup/game";
import { checkStart } from "../start";
import { GAME, GAME_OPTION_ENTRIES, OPPONENT, type SharedGame } from "./game-schema";
import { checkShape, damaged, parseFile } from "./json-file";
import { OLD_COURT } from "./legacy/courts";

/** The format is named after the first kind of game that could be shared. */
export const GAME_FORMAT = "pong-ecs-court";
export const GAME_VERSION = 3;
export const MAX_GAME_BYTES = 256 * 1024;

const SHARED_GAME = v.object({ game: GAME, suggested: v.optional(OPPONENT) });

/** With its keys in the order of the schema, so that the same game is always the same text. */
export function inOrder(shared: SharedGame): SharedGame {
  return v.parse(SHARED_GAME, shared);
}

export function exportGame(shared: SharedGame): string {
  return JSON.stringify({ format: GAME_FORMAT, version: GAME_VERSION, ...inOrder(shared) }, null, 2);
}

export function openGameFile(text: string): SharedGame {
  if (text.length > 4 * MAX_GAME_BYTES) throw new Error("This file is too large: a game's is at most 1 MB.");
  const data = parseFile(text, "game", GAME_FORMAT, GAME_VERSION);
  checkKeys(data);
  return checkSharedGame(data, data.version);
}

/** People edit these files, and a misspelt key would otherwise be dropped with no word. */
function checkKeys(file: { version: number; game?: { options?: unknown }; suggested?: unknown }): void {
  const own = file.version < GAME_VERSION ? OLD_COURT.entries : SHARED_GAME.entries;
  const levels = {
    key: [file, { format: 0, version: 0, ...own }],
    "key of game:": [file.game, GAME.entries],
    "option:": [file.game?.options, GAME_OPTION_ENTRIES],
    "key of suggested:": [file.suggested, OPPONENT.entries],
  };
  for (const [what, [given, valid]] of Object.entries(levels)) {
    if (given?.constructor !== Object) continue;
    for (const key of Object.keys(given)) checkName(what, key, Object.keys(valid ?? {}));
  }
}

/** Runs none of its code, so the pieces of a game that has any are checked only when it is played. */
export function checkSharedGame(data: unknown, version: number): SharedGame {
  const shared = checkShape<SharedGame>("game", version < GAME_VERSION ? OLD_COURT : SHARED_GAME, data);
  const { game } = shared;
  try {
    if (game.options.court !== undefined) checkName("court", game.options.court, COURT_NAMES);
    const oneBall = { ...game, options: { ...game.options, balls: 1 } };
    if (game.code.length === 0) checkStart(oneBall);
  } catch (error) {
    throw damaged("game", (error as Error).message);
  }
  return shared;
}

export function fileOf(game: Game): [name: string, text: string] {
  return [`${fileNameOf(game)}.court.json`, exportGame({ game })];
}

/** Marks are kept with their letters, since many scripts write their vowels as marks. */
export function fileNameOf(game: Game): string {
  return (
    titleOf(game)
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-") ?? "game"
  );
}
