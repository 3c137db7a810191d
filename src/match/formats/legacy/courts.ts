import * as v from "valibot";
import { COURT_NAMES } from "../../../catalog/courts/index";
import { type Game, newGame, type Opponent } from "../../../catalog/games";
import { MINIGAMES } from "../../../catalog/minigames/index";
import { MODES } from "../../../catalog/modes";
import type { Options, Rules } from "../../../sim/rules";
import type { Setup } from "../../setup/setup";
import { TITLE } from "../../setup/title";
import { GAME_OPTIONS, OPTIONS, PIECES, type SharedGame, SOURCES } from "../game-schema";

/** Older formats held a game as a match's options, with who plays mixed in. These take the two apart. */

/** Versions 1 and 2 of a link, a file, and a kept or received court. */
export const OLD_COURT = v.pipe(
  v.object({ name: TITLE, rules: OPTIONS, pieces: PIECES, features: SOURCES, minigame: v.optional(TITLE) }),
  v.transform(({ name, rules, pieces, features, minigame }): SharedGame => {
    const title = name === "" && minigame !== undefined ? undefined : name;
    const options = { ...rules, court: undefined };
    return {
      game: gameOf(options, { title, pieces, code: features, minigame }),
      suggested: opponentOf(rules, minigame),
    };
  }),
);

/** What replays up to version 4 have in place of a game and an opponent. */
export interface OldSetup {
  rules: Rules;
  courtName?: string;
  minigame?: string;
  code?: string[];
}

export function setupOfOldReplay({ rules, courtName, minigame, code = [] }: OldSetup): Setup {
  const pieces = COURT_NAMES.includes(rules.court ?? "") ? [] : (rules.pieces ?? []);
  const game = gameOf(rules, { title: courtName, minigame, code, pieces });
  const opponent = rules.mode === "online" ? { against: "online" as const } : opponentOf(rules, minigame);
  return { game, opponent, rules };
}

/** The court and spin that older settings hold from their Versus form, if either was chosen. A made court is kept anyway. */
export function gamesOfOldVersus(versus: Options | undefined): Game[] {
  const court = COURT_NAMES.find((name) => name === versus?.court);
  return versus && (court || versus.spin) ? [gameOf({ ...versus, court }, {})] : [];
}

/** An option that is the same as its mode's or its built-in minigame's was never chosen, and is left out. */
function gameOf(rules: Options, parts: Partial<Game>): Game {
  const rowName = rules.mode === "online" ? (rules.powerUps ? "arcade" : "versus") : rules.mode;
  const row = MODES[rowName === "tour" ? "custom" : rowName];
  const builtIn = parts.code?.length ? undefined : MINIGAMES.find(({ name }) => name === parts.minigame);
  const isUsualSeating =
    (row.left === "player") === (rules.left === "player") && (row.right === "player") === (rules.right === "player");
  const usual = {
    ...row,
    spin: false,
    ...(!isUsualSeating && { bounce: undefined }),
    // Code may declare a minigame that the old format took no notice of.
    ...(parts.code?.length && { bounce: undefined, winningScore: undefined }),
    ...(parts.minigame !== undefined && {
      bounce: "zones",
      winningScore: builtIn && (builtIn.minigame.winningScore ?? 0),
    }),
  };
  const chosen = Object.entries(v.parse(GAME_OPTIONS, rules)).filter(
    ([key, value]) => value !== usual[key as keyof Options],
  );
  const mode = row.mode === "levels" || row.mode === "arcade" || row.mode === "custom" ? row.mode : "classic";
  return newGame({ ...parts, mode, options: Object.fromEntries(chosen) });
}

/** A minigame had no Auto then, and played it as Normal. */
function opponentOf({ left, right }: Options, minigame?: string): Opponent {
  const [standIn, against] = [left, right].map((seat) =>
    seat === "nobody" || (seat === "auto" && minigame !== undefined) ? "normal" : seat,
  );
  return { against: against === "player" ? "friend" : against, ...(standIn !== "player" && { standIn }) };
}
