import type { Game } from "../../../catalog/games";
import { colour } from "../../../kit/colour";
import type { Minigame } from "../../../kit/feature";
import { coverOf, declaredMinigame, piecesOf } from "../../../match/game";
import { colourOf, cssColour, THEMES } from "../../render/themes";
import { element } from "../dom";
import { courtPicture } from "./court-picture";

/** A plan of its pieces, or with none the picture that it declares, in the colours of its court. */
export function gamePicture(game: Game, isLarge = false): HTMLElement {
  const { picture, colours }: Partial<Minigame> =
    declaredMinigame(game) ?? (game.mode === "custom" ? {} : coverOf(game));
  const pieces = piecesOf(game);
  const holder = picture && pieces.length === 0 ? strokedPicture(picture) : courtPicture(pieces, isLarge);
  for (const [part, name] of Object.entries(colours ?? {})) holder.style.setProperty(`--${part}`, paintOf(name));
  return holder;
}

/** Only checked paths go into the markup. */
function strokedPicture(picture: NonNullable<Minigame["picture"]>): HTMLElement {
  const holder = element("span", { className: "court-picture stroked" });
  // In the order of the colours' numbers, so that the order of the keys doesn't matter.
  const strokes = Object.entries(picture).sort(([one], [other]) => colour(one) - colour(other));
  const paths = strokes.map(([name, path]) => `<path d="${path}" stroke="${paintOf(name)}"/>`);
  holder.innerHTML = `<svg aria-hidden="true" viewBox="0 0 64 36">${paths.join("")}</svg>`;
  return holder;
}

function paintOf(name: string): string {
  return cssColour(colourOf(THEMES.neon, name));
}
