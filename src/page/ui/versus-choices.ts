import { FEATURE_OPTIONS } from "../../catalog/modes";
import type { Options } from "../../sim/rules";
import { courtChoice } from "./court-choice";
import { choice, onOff } from "./fields";

/** What two people can choose, at one screen or online. */
export interface VersusChoices {
  mode: "versus" | "arcade";
  court?: string;
  spin?: boolean;
}

/** Fills the container with the choices, and returns an object that always holds them. */
export function buildVersusChoices(
  container: HTMLElement,
  initial: Pick<Options, "mode" | "court" | "spin">,
): VersusChoices {
  const choices: VersusChoices = {
    mode: initial.mode === "arcade" ? "arcade" : "versus",
    court: initial.court,
    spin: initial.spin,
  };
  const mode = choice("Rules", ["versus", "arcade"] as const, (chosen) => {
    choices.mode = chosen;
  });
  const court = courtChoice((chosen) => {
    choices.court = chosen;
  });
  const spin = onOff(FEATURE_OPTIONS.spin, (chosen) => {
    choices.spin = chosen;
  });
  mode.show(choices.mode);
  court.show(choices.court);
  spin.show(choices.spin ?? false);
  container.replaceChildren(mode.element, court.element, ...(FEATURE_OPTIONS.spin ? [spin.element] : []));
  return choices;
}
