import type { Game } from "../../../catalog/games";
import type { Minigame } from "../../../kit/feature";
import { coverOf, declaredMinigame, piecesOf } from "../../../match/game";
import { COLOURS } from "../../../sim/components";
import { cssColour, THEMES } from "../../render/themes";
import { element } from "../dom";
import { courtPicture } from "./court-picture";

/** A plan of its pieces, or with none the picture that it declares, in the colours of its court. */
export function gamePicture(game: Game, isLarge = false): HTMLElement {
  const { picture, colours }: Partial<Minigame> =
    declaredMinigame(game) ?? (game.mode === "custom" ? {} : coverOf(game));
  const pieces = piecesOf(game);
  const holder = picture && pieces.length === 0 ? strokedPicture(picture) : courtPicture(pieces, isLarge);
  holder.style.setProperty("--court", colours?.court ?? "");
  holder.style.setProperty("--lines", colours?.lines ?? "");
  return holder;
}

/** Only checked paths go into the markup. */
function strokedPicture(picture: NonNullable<Minigame["picture"]>): HTMLElement {
  const holder = element("span", { className: "court-picture stroked" });
  const paths = COLOURS.flatMap((name) => {
    const paint = cssColour(THEMES.neon.looks[name]);
    return picture[name] ? `<path d="${picture[name]}" stroke="${paint}"/>` : [];
  });
  holder.innerHTML = `<svg aria-hidden="true" viewBox="0 0 64 36">${paths.join("")}</svg>`;
  return holder;
}
