import type { JSX } from "preact";
import { BUILT_IN_GAMES } from "../catalog/games";
import { MINIGAMES } from "../catalog/minigames/index";
import { titleOf } from "../match/setup/game";
import { recordKey, type Records as Stored } from "../page/storage/records";
import { AI_LEVELS } from "../sim/rules";
import { BackButton, FileButton } from "./parts/button";
import { Dialog, type Figure, Figures } from "./parts/dialog";
import "./records.css";

interface Props {
  readonly records: Stored;
  onFile(file: File): unknown;
  onBack(): unknown;
}

export function Records({ records, onFile, onBack }: Props): JSX.Element {
  const { bestLevelsScore, longestRally, wins, losses, rating, ratings, bests } = records;
  const best: Figure[] = [
    ["Best Levels score", bestLevelsScore],
    ["Longest rally", longestRally],
    ["Rating", rating.shots > 0 ? Math.round(rating.value) : "–"],
  ];
  const rated = BUILT_IN_GAMES.filter((game) => recordKey(game) in ratings);
  const solo = MINIGAMES.filter(({ name }) => name in bests);
  const byGame = [
    ...solo.map(({ name, minigame }): Figure => [`Best in ${minigame.title}`, bests[name]]),
    ...rated.map((game): Figure => [`Rating in ${titleOf(game)}`, Math.round(ratings[recordKey(game)].value)]),
  ];
  const tallies = AI_LEVELS.map((name): Figure => [`Won – lost on ${name}`, `${wins[name]} – ${losses[name]}`]);
  return (
    <Dialog id="records" heading="Records" class="wide long">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keys can scroll it only if it takes the focus. */}
      <div class="fields" tabIndex={0}>
        <Figures id="records-best" figures={best} />
        {byGame.length > 0 && <Figures id="records-minigames" figures={byGame} />}
        <Figures id="records-wins" figures={tallies} />
        <p class="quiet">
          Your records, games and code are kept only in this browser, which may clear them: Safari does after a week
          with no visit, unless the game is on the Home Screen. A backup, from Settings, is safe.
        </p>
      </div>
      <div class="row">
        <FileButton label="Open replay" id="replay-file" onFile={onFile} />
        <BackButton class="primary" data-first onPress={onBack} />
      </div>
    </Dialog>
  );
}
