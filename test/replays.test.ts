import { expect, test } from "vitest";
import { MODE_NAMES } from "../src/sim/rules";
import { REPLAYS } from "./support/fixtures";
import { playReplay } from "./support/play-replay";

test("every mode has a committed replay", () => {
  expect(REPLAYS.map(({ text }) => JSON.parse(text).rules.mode)).toEqual([...MODE_NAMES, "custom", "online"]);
});

test.each(REPLAYS)("the $name replay reaches its pinned score and hash in Node", ({ text, pinned }) => {
  expect(playReplay(text)).toEqual(pinned);
});
