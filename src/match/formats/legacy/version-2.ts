import type { Rules } from "../../../sim/rules";

/** Replays of versions 1 and 2, and pages of protocol 2, list neither a match's features nor its power-ups. They have these. */
export const VERSION_2 = {
  features: ["powerUps", "spin", "patrol", "bumper", "brick", "block", "forceField", "portal", "hurry", "auto"],
  offers: ["grow", "haste", "shrink", "slow", "split", "shield"],
};

/** A room that a page of version 2 makes has only the features of its day. */
export function withFeaturesOfVersion2(rules: Rules): Rules {
  return { ...rules, features: rules.features.filter((name) => VERSION_2.features.includes(name)) };
}

/** A page of version 2 takes any match that has spin's tuning to have spin. */
export function forVersion2(rules: Rules): Rules {
  const { curve: _, ...others } = rules as Rules & { curve?: unknown };
  return rules.spin ? rules : others;
}
