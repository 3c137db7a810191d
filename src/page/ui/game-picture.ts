import { builtInMinigame } from "../../catalog/minigames/index";
import type { MadeCourt } from "../../match/formats/game-file";
import { courtPicture } from "./court-picture";
import { minigamePicture } from "./minigame-picture";

/** A plan of its pieces, or with none the picture of the built-in minigame that it is based on. */
export function madePicture({ pieces, minigame }: MadeCourt, isLarge = false): HTMLElement {
  const builtIn = builtInMinigame(minigame)?.minigame;
  return builtIn && pieces.length === 0 ? minigamePicture(builtIn) : courtPicture(pieces, isLarge);
}
