import type { Minigame } from "../../kit/feature";
import { COLOURS } from "../../sim/components";
import { cssColour, THEMES } from "../render/themes";
import { element } from "./dom";

/** Only numbers and checked paths go into the markup. */
export function minigamePicture({ picture = {}, colours }: Minigame): HTMLElement {
  const holder = element("span", { className: "minigame-picture" });
  const paths = COLOURS.flatMap((name) => {
    const paint = cssColour(THEMES.neon.looks[name]);
    return picture[name] ? `<path d="${picture[name]}" stroke="${paint}"/>` : [];
  });
  holder.innerHTML = `<svg aria-hidden="true" viewBox="0 0 64 36">${paths.join("")}</svg>`;
  holder.style.setProperty("--court", colours?.court ?? "");
  holder.style.setProperty("--lines", colours?.lines ?? "");
  return holder;
}
