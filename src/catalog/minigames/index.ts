import type { Feature, Minigame } from "../../kit/feature";
import blitz from "./blitz";
import breakout from "./breakout";
import foosball from "./foosball";
import lasers from "./lasers";
import smash from "./smash";
import squash from "./squash";

export type MinigameFeature = Feature & { readonly minigame: Minigame };

/** In the order of the shelf. Each joins only its own matches. */
export const MINIGAMES = [breakout, squash, lasers, foosball, smash, blitz] as readonly MinigameFeature[];
export const MINIGAME_NAMES = MINIGAMES.map(({ name }) => name);

export function builtInMinigame(name: string | undefined): MinigameFeature | undefined {
  return MINIGAMES.find((each) => each.name === name);
}
