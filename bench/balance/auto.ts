import { estimateIn, NEWCOMER } from "../../src/catalog/auto";
import { MODES, rulesFor } from "../../src/catalog/modes";
import { LEFT } from "../../src/sim/court";
import type { Estimate } from "../../src/sim/rules";
import { scoreOf } from "../../src/sim/state";
import { median } from "../figure";
import { hasWon, minutesOf, PLAYERS, type Player, percent, play, SEEDS, table } from "./play";

interface Outcome {
  won: boolean;
  points: number;
  minutes: number;
  estimate: Estimate;
}

/** One visitor's matches in a row, each played by the next of these, with the rating kept between them. */
function career(players: Player[], seed: number, estimate = NEWCOMER): Outcome[] {
  return players.map((player, index) => {
    const world = play(rulesFor({ ...MODES.classic, right: "auto" }, estimate), 1000 * index + seed, player);
    estimate = estimateIn(world) ?? estimate;
    return { won: hasWon(world), points: scoreOf(world, LEFT), minutes: minutesOf(world), estimate };
  });
}

const ratingOf = (outcomes: Outcome[]): number => Math.round(median(outcomes.map(({ estimate }) => estimate.value)));

export function balanceAuto(): void {
  const settled: Record<string, Outcome[]> = {};
  const row = table(
    "Scripted player",
    "Points in match 1",
    "Rating after it",
    "Wins in matches 3 and 4",
    "Their length",
    "Rating after 4",
  );
  for (const [name, player] of Object.entries(PLAYERS)) {
    const careers = SEEDS.map((seed) => career(Array(4).fill(player), seed));
    const [first, later] = [careers.map(([match]) => match), careers.flatMap((matches) => matches.slice(2))];
    settled[name] = careers.map((matches) => matches[3]);
    const minutes = `${median(later.map((match) => match.minutes)).toFixed(1)} min`;
    row(
      name,
      median(first.map(({ points }) => points)),
      ratingOf(first),
      percent(later.map(({ won }) => won)),
      minutes,
      ratingOf(settled[name]),
    );
  }

  const next = table(
    "After 4 matches as",
    "Plays as",
    "Wins the next",
    "Rating after 2",
    "Where that player settles",
    "Wins the third",
  );
  for (const [before, after] of [
    ["mouse, newcomer", "mouse, practised"],
    ["keys, newcomer", "keys, sharp"],
    ["mouse, hopeless", "mouse, sharp"],
  ]) {
    const careers = SEEDS.map((seed, at) =>
      career(Array(3).fill(PLAYERS[after]), 9000 + seed, settled[before][at].estimate),
    );
    const wins = (index: number): string => percent(careers.map((matches) => matches[index].won));
    next(before, after, wins(0), ratingOf(careers.map((matches) => matches[1])), ratingOf(settled[after]), wins(2));
  }
}
