import { balanceAuto } from "./balance/auto";
import { balanceFixed } from "./balance/fixed";
import { balanceMinigames } from "./balance/minigames";
import { SEEDS } from "./balance/play";
import { balanceCourts, balanceOpponents, balanceTour } from "./balance/tour";
import { chosenParts } from "./parts";

/** Plays scripted players against the AI, and prints the tables in docs/balance.md. */

const chosen = chosenParts({
  auto: balanceAuto,
  tour: balanceTour,
  opponents: balanceOpponents,
  courts: balanceCourts,
  fixed: balanceFixed,
  minigames: balanceMinigames,
});
console.log(`Shares and medians over seeds 1 to ${SEEDS.length}, and for the minigames 30 at most`);
for (const print of chosen) print();
