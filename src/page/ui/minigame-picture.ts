import { MINIGAMES } from "../../catalog/minigames/index";
import type { Minigame } from "../../kit/feature";
import type { MadeCourt } from "../../match/formats/made-court";
import { COLOURS } from "../../sim/components";
import { THEMES } from "../render/themes";
import { courtPicture } from "./court-picture";
import { element } from "./dom";

/** Only numbers and checked paths go into the markup. */
export function minigamePicture({ picture = {}, colours }: Minigame): HTMLElement {
  const holder = element("span", { className: "minigame-picture" });
  const paths = COLOURS.flatMap((name) => {
    const paint = `rgb(${THEMES.neon.looks[name].map((share) => Math.round(255 * share))})`;
    return picture[name] ? `<path d="${picture[name]}" stroke="${paint}"/>` : [];
  });
  holder.innerHTML = `<svg aria-hidden="true" viewBox="0 0 64 36">${paths.join("")}</svg>`;
  holder.style.setProperty("--court", colours?.court ?? "");
  holder.style.setProperty("--lines", colours?.lines ?? "");
  return holder;
}

/** A plan of its pieces, or with none the picture of the built-in minigame that it is based on. */
export function madePicture({ pieces, minigame }: MadeCourt, isLarge = false): HTMLElement {
  const builtIn = MINIGAMES.find(({ name }) => name === minigame)?.minigame;
  return builtIn && pieces.length === 0 ? minigamePicture(builtIn) : courtPicture(pieces, isLarge);
}
