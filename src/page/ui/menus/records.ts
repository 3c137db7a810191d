import { BUILT_IN_GAMES } from "../../../catalog/games";
import { MINIGAMES } from "../../../catalog/minigames/index";
import { titleOf } from "../../../match/game";
import { AI_LEVELS } from "../../../sim/rules";
import { type Records, recordKey } from "../../storage/records";
import { byId, element } from "../dom";

export function figure(name: string, value: string | number): HTMLElement {
  return element("div", {}, element("dt", {}, name), element("dd", {}, String(value)));
}

export function showRecords({ bestLevelsScore, longestRally, wins, losses, rating, ratings, bests }: Records): void {
  byId("records-best").replaceChildren(
    figure("Best Levels score", bestLevelsScore),
    figure("Longest rally", longestRally),
    figure("Rating", rating.shots > 0 ? Math.round(rating.value) : "–"),
  );
  const rated = BUILT_IN_GAMES.filter((game) => recordKey(game) in ratings);
  const solo = MINIGAMES.filter(({ name }) => name in bests);
  byId("records-minigames").replaceChildren(
    ...solo.map(({ name, minigame }) => figure(`Best in ${minigame.title}`, bests[name])),
    ...rated.map((game) => figure(`Rating in ${titleOf(game)}`, Math.round(ratings[recordKey(game)].value))),
  );
  byId("records-wins").replaceChildren(
    ...AI_LEVELS.map((name) => figure(`Won – lost on ${name}`, `${wins[name]} – ${losses[name]}`)),
  );
}
