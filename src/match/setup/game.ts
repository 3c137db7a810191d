import { dequal } from "dequal/lite";
import { ALL_FEATURES } from "../../catalog/all-features";
import { COURTS } from "../../catalog/courts/index";
import { COVERS, type Game, newGame } from "../../catalog/games";
import { builtInMinigame, type MinigameFeature } from "../../catalog/minigames/index";
import type { Feature, Minigame } from "../../kit/feature";
import type { AnyPrefab } from "../../sim/components";
import { withoutComments } from "./feature-error";
import { declarationIn, declaredName, featureFrom, readDeclaration } from "./sources";

/** What follows from a game, and the changes that can be made to one. Only `minigameOf` runs the game's code. */

/** What the maker calls a court that starts from this one, until someone names it. */
export const firstTitle = (start = "court"): string => `My ${start}`;
export const NEW_COURT = newGame({ title: firstTitle(), mode: "custom", options: { winningScore: 5 } });
const FIRST_TITLES = [undefined, ...Object.keys(COURTS)].map(firstTitle);

/** The one that the game's code declares, or else the one among `known` that it names. */
export function minigameOf(game: Game, known: readonly Feature[] = ALL_FEATURES): MinigameFeature | undefined {
  const isNamed = ({ name, minigame }: Feature): boolean => name === game.minigame && minigame !== undefined;
  const own = game.code.map(featureFrom).filter(({ minigame }) => minigame);
  return (own.find(isNamed) ?? own.at(-1) ?? known.find(isNamed)) as MinigameFeature | undefined;
}

/** As much of the game's minigame as can be read without running its code. */
export function declaredMinigame(game: Game): (Partial<Minigame> & { name?: string }) | undefined {
  const own = game.code.map(declarationIn).filter(({ minigame }) => minigame);
  const found = own.find(({ name }) => name === game.minigame) ?? own.at(-1) ?? builtInMinigame(game.minigame);
  return found && { ...found.minigame, name: found.name };
}

/** The title, hint and picture of a game of plain Pong that has no court of its own. */
export function coverOf({ mode, options }: Game): (typeof COVERS)[keyof typeof COVERS] {
  return mode === "arcade" || mode === "levels" ? COVERS[mode] : COVERS[options.spin ? "spin" : "classic"];
}

export function titleOf(game: Game): string {
  const { title, mode, options, pieces, code } = game;
  const minigame = declaredMinigame(game);
  if (title?.trim()) return title.trim();
  if (minigame) return minigame.title?.trim() || "A game with no name";
  if (pieces.length > 0 || title !== undefined) return "A court with no name";
  const court = options.court?.replace(/^./, (letter) => letter.toUpperCase());
  const rules = mode === "custom" ? "Custom" : coverOf(game).title;
  const base = !court ? rules : rules === COVERS.classic.title ? court : `${rules} on ${court}`;
  return code.length > 0 ? `${base} with ${code.map(declaredName).join(", ")}` : base;
}

/** The line that teaches it. */
export function hintOf(game: Game): string {
  const isPlain = game.mode !== "custom" && game.code.length === 0 && game.options.winningScore === undefined;
  return declaredMinigame(game)?.hint ?? (isPlain ? coverOf(game).hint : "Get the ball past the other paddle.");
}

export function piecesOf({ pieces, options }: Game): readonly AnyPrefab[] {
  return pieces.length === 0 && Object.hasOwn(COURTS, options.court ?? "") ? COURTS[options.court ?? ""] : pieces;
}

/** Whether someone has named it, built on it or written for it. */
export function isMade({ title, pieces, code }: Game): boolean {
  return title !== undefined || pieces.length > 0 || code.length > 0;
}

export function isForOne(game: Game): boolean {
  return declaredMinigame(game)?.players === 1;
}

export function takesPieces(game: Game): boolean {
  const minigame = declaredMinigame(game);
  return !minigame || minigame.takesPieces === true || game.pieces.length > 0;
}

/** Whether the feature of this name is the game's own code, or its minigame. */
export function ownsFeature(game: Game, name: string): boolean {
  return name === declaredMinigame(game)?.name || game.code.some((source) => declaredName(source) === name);
}

export function isSameGame(one: Game, other: Game): boolean {
  return one === other || dequal(newGame(one), newGame(other));
}

/** The source takes the place of the game's own of that name, or of `formerName`. A game has one minigame at most. */
export function withSource(game: Game, source: string, formerName?: string): Game {
  const { name, minigame } = featureFrom(source);
  const isFormer = (other?: string): boolean => other === name || (other !== undefined && other === formerName);
  const before = declaredMinigame(game);
  const base = minigame && !isFormer(before?.name) ? withMinigame(game, undefined) : game;
  const at = base.code.findIndex((other) => isFormer(declaredName(other)));
  const code = at < 0 ? [...base.code, source] : base.code.with(at, source);
  if (!minigame && !isFormer(before?.name)) return { ...game, code };
  // What the code has just declared is the author's latest word, so it outranks all but a name typed in the maker.
  const isUnnamed = game.title === undefined || FIRST_TITLES.includes(game.title);
  const isNamedCourt = game.mode === "custom" && game.title !== before?.title;
  const isRetitled = before?.title !== minigame?.title && (isUnnamed || (isFormer(before?.name) && !isNamedCourt));
  // Others see a game's title before they let its code run, so one that the code computes is written out.
  const computed = readDeclaration(source).minigame?.title === minigame?.title ? undefined : minigame?.title;
  const isRescored = !before || before.winningScore !== minigame?.winningScore;
  return newGame({
    ...base,
    code,
    minigame: minigame && builtInMinigame(name)?.name,
    title: isRetitled ? computed : (base.title ?? computed),
    options: { ...base.options, ...(isRescored && { winningScore: undefined }) },
  });
}

/** The same court for a built-in minigame, or with none for plain Pong. The code of its former minigame goes. */
export function withMinigame(game: Game, minigame: string | undefined): Game {
  const code = game.code.filter((source) => !declarationIn(source).minigame);
  return newGame({ ...game, minigame, code, options: { ...game.options, winningScore: undefined } });
}

/** Without the source of this name. A changed minigame goes back to the built-in one. */
export function withoutSource(game: Game, name: string): Game {
  const minigame = declaredMinigame(game)?.name === name ? builtInMinigame(name)?.name : game.minigame;
  return newGame({ ...game, minigame, code: game.code.filter((source) => declaredName(source) !== name) });
}

const READS_SCORE = /rules\.winningScore|\bwinningScore\b[^{}]*\}\s*=[^=>]/;

/** Whether the winning score ends the match. A feature's own `winner` takes its place, unless that reads it. */
export function playsToScore(game: Game): boolean {
  const builtIn = builtInMinigame(declaredMinigame(game)?.name);
  const own = game.code.map(withoutComments);
  const isChanged = game.code.some((source) => declarationIn(source).minigame);
  if (builtIn?.winner && !isChanged) return builtIn.minigame.winningScore !== undefined;
  return own.every((code) => !/\bwinner\s*[:(,]/.test(code) || READS_SCORE.test(code));
}

export function hasCodeToEdit(game: Game): boolean {
  return game.code.length > 0 || declaredMinigame(game) !== undefined;
}
