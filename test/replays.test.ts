import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openReplay } from "../src/match/formats/open-replay";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { finish } from "../src/match/work";
import { MODE_NAMES } from "../src/sim/rules";
import { advance, BLOCK } from "../src/testing";
import { REPLAYS } from "./support/fixtures";
import { playReplay } from "./support/play-replay";

test("every mode has a committed replay", () => {
  expect(REPLAYS.map(({ text }) => JSON.parse(text).rules.mode)).toEqual([
    ...MODE_NAMES,
    "custom",
    "online",
    "tour",
    "classic",
    "custom",
    "tour",
  ]);
});

test.each(REPLAYS)("the $name replay reaches its pinned score and hash in Node", ({ text, pinned }) => {
  expect(playReplay(text)).toEqual(pinned);
});

/** Recorded by the release that wrote version 1, with random edits and switches, in mid-tick too. */
const ODD_EDITS = readFileSync("fixtures/odd-edits-v1.jsonl", "utf8").trim().split("\n");

test.each(ODD_EDITS.map((text, line) => [line + 1, text]))(
  "version 1's odd edits, line %d, play the same",
  (_, text) => {
    expect(playReplay(text).hash).toBe(JSON.parse(text).endHash);
  },
);

test("a version 1 replay can be built on, and its past keeps its hashes", () => {
  const match = finish(openReplay(REPLAYS[0].text));
  finish(match.seek(1000));
  match.act({ type: "spawn", components: BLOCK });
  const file = JSON.parse(exportReplay(advance(match, 500)));
  expect([file.version, file.hashes.slice(0, 9)]).toEqual([5, JSON.parse(REPLAYS[0].text).hashes.slice(0, 9)]);
  expect(playReplay(JSON.stringify(file)).hash).toBe(hashWorld(match.world));
});

/** Recorded while each minigame was one system, which is switched off for a while, and which an edit names. */
const MINIGAMES = readFileSync("fixtures/minigames-v4.jsonl", "utf8").trim().split("\n");

test.each(MINIGAMES.map((text) => [JSON.parse(text).rules.minigame, text]))(
  "version 4's %s plays the same",
  (_, text) => {
    expect(playReplay(text).hash).toBe(JSON.parse(text).endHash);
  },
);
