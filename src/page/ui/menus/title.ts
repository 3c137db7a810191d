import { BUILT_IN_GAMES } from "../../../catalog/games";
import { hasCode } from "../../../match/formats/replay";
import { IS_WEBSITE } from "../../storage/prefix";
import type { SavedMatch } from "../../storage/saved-match";
import { attempt } from "../actions";
import { gamePicture } from "../court/game-picture";
import { byId, capitalised, element, setText } from "../dom";

/** As many as fit in a row on a phone. */
const PICTURES = 6;

export function buildTitle(): void {
  byId("shelf-pictures").append(...BUILT_IN_GAMES.slice(-PICTURES).map((game) => gamePicture(game)));
  // Set here because the file is written after the bundler has run.
  byId<HTMLAnchorElement>("licences").href = "licenses.txt";
}

/** On the title, and in the countdown of the match that is about to replace it. */
export function offerSavedMatch(saved: SavedMatch | undefined): void {
  for (const id of ["continue", "undo"]) {
    byId(id).hidden = !saved;
    setText(byId(`${id}-detail`), saved ? describe(saved) : "");
  }
}

export function offerEarlierMatches(
  holder: HTMLElement,
  matches: readonly SavedMatch[],
  open: (match: SavedMatch) => unknown,
): void {
  const buttonFor = (match: SavedMatch): HTMLElement =>
    element("button", { type: "button", onclick: () => attempt(() => open(match)) }, `Back to ${describe(match)}`);
  holder.replaceChildren(...matches.map(buttonFor));
}

function describe({ mode, score, replay }: SavedMatch): string {
  return `${capitalised(mode)}, ${score.join(" – ")}${hasCode(replay) && !IS_WEBSITE ? ", runs loaded code" : ""}`;
}
