import { balanceAuto } from "./balance/auto";
import { balanceAutoInGames } from "./balance/auto-games";
import { balanceFixed } from "./balance/fixed";
import { balanceMinigames } from "./balance/minigames";
import { SEEDS } from "./balance/play";
import { balanceCourts, balanceOpponents, balanceTour } from "./balance/tour";
import { chosenParts } from "./parts";

/** Plays scripted players against the AI, and prints the tables in docs/balance.md. */

const chosen = chosenParts({
  auto: balanceAuto,
  games: balanceAutoInGames,
  tour: balanceTour,
  opponents: balanceOpponents,
  courts: balanceCourts,
  fixed: balanceFixed,
  minigames: balanceMinigames,
});
console.log(
  `Shares and medians over seeds 1 to ${SEEDS.length}, for the minigames 30 at most, and for Auto in each game 5`,
);
for (const print of chosen) print();
