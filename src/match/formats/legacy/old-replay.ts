import * as v from "valibot";
import { TITLE } from "../../title";
import { SOURCES } from "../game-schema";
import { HEADER, HISTORY, type ReplayFile } from "../replay-schema";
import { setupOfOldReplay } from "./courts";

/** Versions 1 to 4, which held a game as its rules. */
export const OLD_REPLAY_FILE: v.GenericSchema<unknown, ReplayFile> = v.pipe(
  v.object({
    ...HEADER,
    courtName: v.optional(TITLE),
    minigame: v.optional(TITLE),
    code: v.optional(SOURCES),
    ...HISTORY,
  }),
  v.transform((file) => {
    const hasCode =
      Boolean(file.code?.length || file.loaded?.length) || file.actions.some(({ type }) => type === "load");
    return { ...file, ...setupOfOldReplay(file, hasCode) };
  }),
);
