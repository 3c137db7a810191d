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

/** This one needs the sandbox. Its features use `Math.sin`, and one of them is stopped half-way. */
export const REPLAY_WITH_CODE = readFileSync("fixtures/replays/loaded-v3.json", "utf8");
