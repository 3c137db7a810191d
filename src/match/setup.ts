import type { Rules } from "../sim/rules";

/** What is being played. Every match starts from one, and is saved with it. It is plain JSON. */
export interface Setup {
  /** Who plays each side, the tuning, the pieces, the built-in features by name, and the Tour's stage. */
  readonly rules: Rules;
  /** Only on a court that someone has made. */
  readonly courtName?: string;
  /** The name of the feature that is being played as a minigame. */
  readonly minigame?: string;
  /** The texts of the court's own features, or of a changed minigame. Each takes the place of any other feature of its name. */
  readonly code?: readonly string[];
  /** The texts of the features that the player has loaded. They go on to the player's next match. */
  readonly loaded?: readonly string[];
}

export function textsOf({ loaded = [], code = [] }: Setup): string[] {
  return [...loaded, ...code];
}
