import { FEATURE_OPTIONS } from "../../catalog/modes";
import type { Options } from "../../sim/rules";
import { courtChoice } from "./court-choice";
import { choice, onOff } from "./fields";

/** What two people can choose, at one screen or online. */
export interface Twists {
  mode: "versus" | "arcade";
  court?: string;
  spin?: boolean;
}

/** Fills the container with the choices, and returns an object that always holds them. */
export function buildTwists(container: HTMLElement, initial: Pick<Options, "mode" | "court" | "spin">): Twists {
  const twists: Twists = {
    mode: initial.mode === "arcade" ? "arcade" : "versus",
    court: initial.court,
    spin: initial.spin,
  };
  const mode = choice("Rules", ["versus", "arcade"] as const, (chosen) => Object.assign(twists, { mode: chosen }));
  const court = courtChoice((chosen) => Object.assign(twists, { court: chosen }));
  const spin = onOff(FEATURE_OPTIONS.spin, (chosen) => Object.assign(twists, { spin: chosen }));
  mode.show(twists.mode);
  court.show(twists.court);
  spin.show(twists.spin ?? false);
  container.replaceChildren(mode.element, court.element, ...(FEATURE_OPTIONS.spin ? [spin.element] : []));
  return twists;
}
