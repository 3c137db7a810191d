import type { Game } from "../../catalog/games";
import { FEATURE_OPTIONS } from "../../catalog/modes";
import { declaredMinigame, isForOne, playsToScore, titleOf } from "../../match/setup/game";
import { optionsOf } from "../../match/setup/setup";
import type { Options } from "../../sim/rules";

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
