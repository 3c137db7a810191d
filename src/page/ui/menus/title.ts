import { BUILT_IN_GAMES } from "../../../catalog/games";
import type { Listing } from "../../storage/database";
import { IS_WEBSITE } from "../../storage/prefix";
import type { SavedMatch } from "../../storage/saved-matches";
import { gamePicture } from "../court/game-picture";
import { byId, capitalised, setText } from "../dom";
import { focusFirst } from "../focus";

/** As many as fit in a row on a phone. */
const PICTURES = 6;

export function buildTitle(): void {
  byId("shelf-pictures").append(...BUILT_IN_GAMES.slice(-PICTURES).map((game) => gamePicture(game)));
  // Set here because the file is written after the bundler has run.
  byId<HTMLAnchorElement>("licences").href = "licenses.txt";
}

/** The newest is on the title, and in the countdown of another match. All of them are one press further on. */
export function offerSavedMatches({ items: [newest], total }: Listing<SavedMatch>): void {
  const [title, offer] = [byId("title"), byId("continue")];
  // They are read after the title has been shown, and Continue is then what Enter should press.
  const takesFocus = offer.hidden
    ? document.activeElement === offer.nextElementSibling
    : document.activeElement === offer;
  for (const id of ["continue", "undo"]) {
    byId(id).hidden = !newest;
    setText(byId(`${id}-detail`), newest ? describeMatch(newest) : "");
  }
  for (const id of ["title-unfinished", "pause-unfinished"]) {
    byId(id).hidden = total === 0;
    setText(byId(id), `Unfinished matches: ${total}`);
  }
  if (takesFocus && !title.hidden) focusFirst(title);
}

export function describeMatch({ title, score, hasCode }: SavedMatch): string {
  return `${capitalised(title)}, ${score.join(" – ")}${hasCode && !IS_WEBSITE ? ", runs loaded code" : ""}`;
}
