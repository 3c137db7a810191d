import type { Game } from "../../catalog/games";
import { FEATURE_OPTIONS } from "../../catalog/modes";
import { declaredMinigame, isForOne, playsToScore, titleOf } from "../../match/game";
import { optionsOf } from "../../match/setup";
import { LEFT, RIGHT, SIDE_NAMES } from "../../sim/court";
import type { Options } from "../../sim/rules";
import { isPlayed } from "../../sim/state";
import type { Frame } from "../frame";
import { capitalised } from "./dom";

/** "You" and "AI" or "Opponent" for a lone player; otherwise by where the side is on the screen. */
export function nameOfSide({ localSides, view, world }: Frame, side: number): string {
  if (!isPlayed(world, RIGHT)) return "Score";
  if (localSides.length === 1) return side === localSides[0] ? "You" : view.opponentName;
  const isTurned = document.body.dataset.turn === "1" && world.assembly.minigame?.turns !== false;
  return isTurned ? ["Bottom", "Top"][side] : capitalised(SIDE_NAMES[side]);
}

export function verdict(frame: Frame, winner: number): string {
  if (!isPlayed(frame.world, RIGHT)) return winner === LEFT ? "Cleared" : "Game over";
  const name = nameOfSide(frame, winner);
  return name === "You" ? "You win" : `${name} wins`;
}

/** What a game's title leaves unsaid, such as "Lasers · First to 7 · Spin". */
export function describeGame(game: Game): string {
  const minigame = declaredMinigame(game);
  const options = optionsOf(game, { against: "auto" }, minigame);
  const { winningScore, balls } = options;
  const goal = playsToScore(game) && (winningScore ? `First to ${winningScore}` : !minigame && "Endless");
  return [
    minigame?.title !== titleOf(game) && minigame?.title,
    isForOne(game) ? "For one" : goal,
    balls > 1 && `${balls} balls`,
    ...Object.entries(FEATURE_OPTIONS).map(([key, label]) => options[key as keyof Options] && label),
  ]
    .flatMap((each) => each || [])
    .join(" · ");
}

/** It tells apart things that have one name, so today's is to the second. */
export function describeTime(time: number): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString([], isToday ? { timeStyle: "medium" } : { dateStyle: "short", timeStyle: "short" });
}
