import { estimateIn, NEWCOMER } from "../../src/catalog/auto";
import { ARCADE, CLASSIC, type Game, newGame } from "../../src/catalog/games";
import { MINIGAMES } from "../../src/catalog/minigames/index";
import { titleOf } from "../../src/match/setup/game";
import { setupOf } from "../../src/match/setup/setup";
import { LEFT, RIGHT } from "../../src/sim/court";
import type { Estimate } from "../../src/sim/rules";
import { scoreOf } from "../../src/sim/state";
import { BUTTON_HABITS, withHabit } from "../scripted-buttons";
import { SEEDS as ALL_SEEDS, PLAYERS, type Player, play, table } from "./play";

/** Each seed is a new visitor's eight matches, for each player in each game. */
const SEEDS = ALL_SEEDS.slice(0, 5);
const FIRST_COUNTED = 5;
const MATCHES = 8;

const GAMES = [
  CLASSIC,
  ARCADE,
  newGame({ options: { spin: true } }),
  newGame({ options: { court: "carnival" } }),
  ...MINIGAMES.flatMap(({ name, minigame }) => (minigame.players === 2 ? newGame({ minigame: name }) : [])),
];

/** The share of the points that each scripted player wins against Auto, from the fifth match on. */
export function balanceAutoInGames(): void {
  const columns = GAMES.flatMap((game) => {
    const habit = BUTTON_HABITS[game.minigame ?? ""];
    const plain = { heading: titleOf(game), game, habit: undefined };
    return habit
      ? [
          { ...plain, habit },
          { ...plain, heading: `${plain.heading}, no button` },
        ]
      : [plain];
  });
  const row = table("Scripted player", ...columns.map(({ heading }) => heading));
  for (const [name, player] of Object.entries(PLAYERS)) {
    const shares = columns.map(({ game, habit }) =>
      shareOfPoints(game, (side) => (habit ? withHabit(player(side), habit, side) : player(side))),
    );
    row(name, ...shares);
  }
}

function shareOfPoints(game: Game, player: Player): string {
  let [won, lost] = [0, 0];
  for (const seed of SEEDS) {
    let rating: Estimate | undefined = game === CLASSIC || game.minigame ? undefined : { ...NEWCOMER, slack: 0 };
    for (let match = 1; match <= MATCHES; match++) {
      const world = play(setupOf(game, { against: "auto" }, rating).rules, 1000 * match + seed, player);
      rating = estimateIn(world);
      if (match < FIRST_COUNTED) continue;
      won += scoreOf(world, LEFT);
      lost += scoreOf(world, RIGHT);
    }
  }
  return `${Math.round((100 * won) / (won + lost))}%`;
}
