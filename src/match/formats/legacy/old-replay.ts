import * as v from "valibot";
import { TITLE } from "../../setup/title";
import { SOURCES } from "../game-schema";
import { HEADER, HISTORY, NAMES, type ReplayFile, RULES, SETUP } from "../replay-schema";
import { setupOfOldReplay } from "./courts";
import { OLD_ORDER } from "./old-order";

/** Each earlier version of the replay, read as today's. Its hashes are still its own: `old-hash.ts` checks them. */

/** Versions 1 and 2 list neither a match's features nor its power-ups. They have these. */
const VERSION_2 = {
  features: ["powerUps", "spin", "patrol", "bumper", "brick", "block", "forceField", "portal", "hurry", "auto"],
  offers: ["grow", "haste", "shrink", "slow", "split", "shield"],
};

const SINCE_ADDED = { systems: OLD_ORDER, hashed: {} };

const VERSION_5 = v.pipe(
  v.object({ ...HEADER, ...SETUP, ...HISTORY }),
  v.transform((file): ReplayFile => {
    const { isVersion4, ...rules } = file.rules;
    return { ...file, ...SINCE_ADDED, rules, kit: isVersion4 === true ? 4 : 5 };
  }),
);

/** These held a game as its rules. */
const VERSIONS_1_TO_4 = v.pipe(
  v.object({
    ...HEADER,
    courtName: v.optional(TITLE),
    minigame: v.optional(TITLE),
    code: v.optional(SOURCES),
    ...HISTORY,
    rules: v.objectWithRest(
      {
        ...RULES.entries,
        features: v.optional(NAMES, VERSION_2.features),
        offers: v.optional(NAMES, VERSION_2.offers),
      },
      RULES.rest,
    ),
  }),
  v.transform((file): ReplayFile => {
    const hasCode =
      Boolean(file.code?.length || file.loaded?.length) || file.actions.some(({ type }) => type === "load");
    // Only code can tell these kits from the next.
    return { ...file, ...SINCE_ADDED, ...setupOfOldReplay(file), kit: hasCode ? 4 : 5 };
  }),
);

export function oldReplaySchema(version: number): v.GenericSchema<unknown, ReplayFile> {
  return version === 5 ? VERSION_5 : VERSIONS_1_TO_4;
}
