import { builtInMinigame, MINIGAME_NAMES, MINIGAMES, type MinigameFeature } from "../catalog/minigames/index";
import { type Changes, type MODES, optionsFor, rulesFor } from "../catalog/modes";
import { checkName } from "../ecs/check";
import { FEATURES } from "../features/index";
import type { Feature } from "../kit/feature";
import type { Estimate, Options, Rules, Seat } from "../sim/rules";
import type { Setup } from "./setup";
import { featureFrom } from "./texts";

/** The modes that can say who plays a minigame. */
export const MINIGAME_MODES = ["classic", "versus", "watch"] as const;

/** The minigame of this name: the one among these features, or else the built-in one. */
export function minigameNamed(name: string, added: readonly Feature[] = []): MinigameFeature {
  const own = added.find((each) => each.name === name && each.minigame);
  if (!own) checkName("minigame", name, MINIGAME_NAMES);
  return (own ?? builtInMinigame(name)) as MinigameFeature;
}

/** What a link can say about a minigame. */
export function minigameOptions({ minigame }: MinigameFeature, mode: string, changes: Changes): Options {
  checkName("mode for a minigame:", mode, MINIGAME_MODES);
  if (minigame.players === 1 && mode === "versus")
    throw new RangeError(`${minigame.title} is a game for one, so its mode is classic or watch.`);
  const options = optionsFor(mode as keyof typeof MODES, changes);
  return { ...options, bounce: "zones", winningScore: changes.to ?? minigame.winningScore ?? 0 };
}

export function setupOfMinigame({ name, minigame }: MinigameFeature, options: Options & Partial<Rules>): Setup {
  if ((options.court || options.pieces?.length) && !minigame.takesPieces)
    throw new RangeError(`${minigame.title} has no room for a court's pieces.`);
  // Auto sets the ball's pace, which in a minigame is the game's own.
  const [left, right] = [options.left, options.right].map(
    (seat): Seat => (seat === "auto" || seat === "nobody" ? "normal" : seat),
  );
  const features = [...FEATURES, ...MINIGAMES.filter((each) => each.name === name)];
  const rules = rulesFor({ ...options, left, right: minigame.players === 1 ? "nobody" : right }, undefined, features);
  return { rules, minigame: name };
}

/** A setup with these options, and the rules that they come to in its minigame, if it has one. `rating` is for Auto. */
export function setupWith(setup: Omit<Setup, "rules">, options: Options & Partial<Rules>, rating?: Estimate): Setup {
  if (setup.minigame === undefined) return { ...setup, rules: rulesFor(options, rating) };
  return { ...setup, ...setupOfMinigame(minigameNamed(setup.minigame, setup.code?.map(featureFrom)), options) };
}
