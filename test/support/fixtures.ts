import { readFileSync } from "node:fs";

/** Each committed replay, and where it must end. These are released files: never regenerate them. */
export const REPLAYS = Object.entries(JSON.parse(readFileSync("fixtures/pinned.json", "utf8"))).map(
  ([name, pinned]) => ({
    name,
    path: `fixtures/replays/${name}.json`,
    text: readFileSync(`fixtures/replays/${name}.json`, "utf8"),
    pinned: pinned as { ticks: number; score: [number, number]; hash: string },
  }),
);

/** Its loads and unloads meet the faults that version 3 had. It needs the sandbox. */
export const REPLAY_WITH_LOAD_FAULTS = readFileSync("fixtures/replays/load-faults-v3.json", "utf8");

/** This replay needs the sandbox. Its features use `Math.sin`, and one of them is stopped half-way. */
export const REPLAY_WITH_CODE = readFileSync("fixtures/replays/loaded-v3.json", "utf8");
