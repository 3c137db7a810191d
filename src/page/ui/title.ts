import { MINIGAMES } from "../../catalog/minigames/index";
import { rulesOfFeatures } from "../../catalog/modes";
import { FEATURES } from "../../features/index";
import { hasCode } from "../../match/formats/replay";
import { AI_LEVELS, type AILevel } from "../../sim/rules";
import type { SavedMatch } from "../storage/saved-match";
import { byId, capitalised, setText } from "./dom";
import { choice } from "./fields";
import { minigamePicture } from "./minigame-picture";

export function buildTitle(difficulty: AILevel, chosen: (difficulty: AILevel) => void): void {
  const difficulties = choice("AI difficulty", AI_LEVELS, chosen);
  difficulties.show(difficulty);
  byId("difficulty").replaceChildren(difficulties.element);
  setText(byId("arcade-detail"), `${rulesOfFeatures(FEATURES).offers?.length} power-ups`);
  byId("shelf-pictures").append(...MINIGAMES.map(({ minigame }) => minigamePicture(minigame)));
  // Set here because the file is written after the bundler has run.
  byId<HTMLAnchorElement>("licences").href = "licenses.txt";
}

/** On the title, and in the countdown of the match that is about to replace it. */
export function offerSavedMatch(saved: SavedMatch | undefined): void {
  const code = saved && hasCode(saved.replay) ? ", runs loaded code" : "";
  for (const id of ["continue", "undo"]) {
    byId(id).hidden = !saved;
    setText(byId(`${id}-detail`), saved ? `${capitalised(saved.mode)}, ${saved.score.join(" – ")}${code}` : "");
  }
}
