import { readFileSync } from "node:fs";
import { beforeEach, test as check, expect } from "vitest";
import { ALL_FEATURES } from "../../src/catalog/all-features";
import { whole } from "../../src/ecs/fields";
import { createMatch } from "../../src/index";
import { withFeatures } from "../../src/match/assembly/assembly";
import { openFragment } from "../../src/match/formats/game-link";
import { oldHasher } from "../../src/match/formats/legacy/old-hash";
import { exportMoment } from "../../src/match/formats/moment";
import { openMoment, parseMoment } from "../../src/match/formats/open-moment";
import { openReplay } from "../../src/match/formats/open-replay";
import { exportReplay } from "../../src/match/formats/replay";
import { REPLAY_VERSION } from "../../src/match/formats/replay-schema";
import { hashWorld } from "../../src/match/hash";
import { Match } from "../../src/match/match";
import { setupOf } from "../../src/match/setup/setup";
import { finish } from "../../src/match/work";
import { parseBackup, restoreBackup } from "../../src/page/storage/backup";
import { MODE_NAMES } from "../../src/sim/rules";
import { advance, BLOCK, scores } from "../../src/testing";
import { clearStorage, visit } from "../support/headless-page";
import { SOURCES_UNDER_TEST } from "../support/sources";
import { withAdvice } from "./advice";

/**
 * Every test that plays what a release has recorded. Never regenerate those files. Opening one checks each of its hashes,
 * and so every position in every second.
 */

const test = (name, work) => check(name, () => withAdvice(work));
const read = (name) => readFileSync(`fixtures/${name}`, "utf8");
const json = (name) => JSON.parse(read(`${name}.json`));
const open = (text, features?) => finish(openReplay(text, features));
const PINNED = Object.entries(json("pinned")).map(([name, end]) => ({
  name,
  text: read(`replays/${name}.json`),
  ...end,
}));

beforeEach(() => clearStorage());

test("every mode has a released replay", () => {
  expect(PINNED.map(({ text }) => JSON.parse(text).rules.mode)).toEqual(expect.arrayContaining([...MODE_NAMES]));
});

for (const { name, text, ticks, score } of PINNED)
  test(`the ${name} replay reaches its score`, () => {
    const { world } = open(text);
    expect([world.tick, scores(world)]).toEqual([ticks, score]);
  });

const OTHERS = {
  "version 1, with random edits and switches, in mid-tick too": read("odd-edits-v1.jsonl").trim().split("\n"),
  "version 3, with code": ["replays/loaded-v3", "replays/load-faults-v3", "sandbox-faults-v3"].map((name) =>
    read(`${name}.json`),
  ),
  "version 4, when each minigame was one system": read("minigames-v4.jsonl").trim().split("\n"),
  "version 4, with code": [read("minigame-v4.json"), read("replay-v4-old-kit.json")],
  "version 5": [json("formats-v5"), ...Object.values(json("old-rules-v5"))].map(({ replay }) => JSON.stringify(replay)),
  "version 6": [read("replay-v6.json")],
};

for (const [name, texts] of Object.entries(OTHERS)) {
  test(`the replays of ${name} play the same, and so they do once they are played on and saved again`, () => {
    for (const text of texts) {
      const match = open(text);
      expect(match.world.tick).toBe(JSON.parse(text).ticks);
      const saved = exportReplay(advance(match, 130));
      expect([JSON.parse(saved).version, hashWorld(open(saved).world)]).toEqual([
        REPLAY_VERSION,
        hashWorld(match.world),
      ]);
    }
  });

  test(`a damaged replay of ${name} is refused`, () => {
    const file = JSON.parse(texts[0]);
    const wrong = "0".repeat(16);
    expect(() => open(JSON.stringify({ ...file, hashes: file.hashes.with(1, wrong) }))).toThrow("by tick 120.");
    expect(() => open(JSON.stringify({ ...file, endHash: wrong }))).toThrow(`by tick ${file.ticks}.`);
  });
}

for (const [name, { replay, score, positions }] of Object.entries(json("old-rules-v5")))
  test(`version 5's way with ${name} gives the positions that it gave`, async () => {
    const match = await createMatch();
    await match.importReplay(JSON.stringify(replay));
    await match.seek(replay.ticks);
    const { entities, ...state } = match.state();
    expect([state.score, entities.map(({ components }) => components.Position)]).toEqual([score, positions]);
  });

test("a moment of version 1, with a source, a reorder and an edit in mid-tick, plays on as it did", async () => {
  const match = await createMatch({ moment: read("moment-v1.json") });
  match.step(230);
  const { tick, score, entities } = match.state();
  expect([tick, score]).toEqual([1740, { left: 0, right: 3 }]);
  expect(entities.slice(0, 3).map(({ components }) => components.Position)).toEqual([
    { x: -576, y: 200 },
    { x: 576, y: 0 },
    { x: -4.078262439171068, y: 142.89799282929218 },
  ]);
});

test("a moment of an old replay keeps its old kit", () => {
  const match = open(read("replay-v4-old-kit.json"));
  const end = hashWorld(match.world);
  finish(match.seek(0));
  const { match: opened, commandsAt } = openMoment(parseMoment(exportMoment(match)), expect.unreachable);
  while (opened.world.tick < match.recording.length) opened.step(...commandsAt(opened.world.tick));
  expect(hashWorld(opened.world)).toBe(end);
});

test("code that an old kit stopped is stopped in the same places", () => {
  expect(open(read("replays/loaded-v3.json")).world.notes).toMatchObject([{ stopped: "runaway", tick: 600 }]);
  expect(open(read("sandbox-faults-v3.json")).world.off.size).toBe(7);
  expect([...open(read("replay-v4-old-kit.json")).world.off].sort()).toEqual(["paints", "steers"]);
});

test("an old replay can be built on from its middle, with an edit, a reorder and today's kind of load", () => {
  for (const text of [PINNED[0].text, read("replays/load-faults-v3.json")]) {
    const match = open(text);
    finish(match.seek(Math.min(1000, match.recording.length)));
    match.act({ type: "spawn", components: BLOCK });
    match.act({ type: "reorder", systems: ["serve", "collision"] });
    match.act({ type: "load", text: SOURCES_UNDER_TEST.kick1400 });
    expect(hashWorld(open(exportReplay(advance(match, 500))).world)).toBe(hashWorld(match.world));
  }
});

test("a new feature, and a new field, power-up and rule in an old one, break no replay", async () => {
  const examples = await Promise.all(["gravity", "magnet", "bot"].map((name) => import(`../../examples/${name}.ts`)));
  const old = ALL_FEATURES.find(({ name }) => name === "powerUps");
  const longer = {
    ...old,
    components: { ...old.components, Boosts: { glue: whole(0, 1e9, 5), ...old.components.Boosts } },
    powerUps: { glue: { label: "Glue", icon: "M0 0h24", timer: ["Boosts", "glue"] }, ...old.powerUps },
    tuning: { arcade: { ...old.tuning.arcade, grip: whole(0, 9, 5) } },
  };
  const features = withFeatures(ALL_FEATURES, [longer, ...examples.map((each) => each.default)]);
  for (const { text, score } of PINNED) expect(scores(open(text, features).world)).toEqual(score);
});

test("with no feature at all, plain Pong plays its replays", () => {
  for (const { text, score } of PINNED.filter(({ name }) => /classic|levels|versus|watch/.test(name)))
    expect(scores(open(text, []).world)).toEqual(score);
});

test("the game in a link of version 1 plays as it did", async () => {
  const { link, hash } = json("court-link-v1");
  const { game, suggested } = await openFragment(link);
  const match = Match.start(setupOf(game, suggested), 1);
  const oldHash = oldHasher(match);
  advance(match, 3000);
  expect(oldHash()).toBe(hash);
});

async function expectToContinue(tab, count) {
  const { items } = await tab.saved.list(Infinity);
  expect(items).toHaveLength(count);
  for (const { id, ticks, score } of items) {
    await tab.continue(id);
    const { world } = tab.session;
    expect([world.tick, scores(world).slice(0, score.length)]).toEqual([ticks, score]);
    // It is now stored in today's form.
    await tab.save();
    const next = visit();
    await next.continue(id);
    expect(hashWorld(next.session.world)).toBe(hashWorld(world));
  }
}

for (const [name, count] of Object.entries({
  "storage-v1": 1,
  "saved-match-v2": 1,
  "storage-v4": 1,
  "formats-v5": 2,
  "storage-v5": 3,
}))
  test(`the saved matches of ${name} go on where they were`, async () => {
    for (const [key, value] of Object.entries(json(name).stored ?? json(name)))
      localStorage[key] = typeof value === "string" ? value : JSON.stringify(value);
    const tab = visit();
    await tab.migrate();
    await expectToContinue(tab, count);
  });

test("the saved matches of a backup go on where they were, each in its own game", async () => {
  const tab = visit();
  await restoreBackup(tab.stores, parseBackup(read("backup-v1.json")));
  await tab.continue((await tab.otherMatches()).find(({ title }) => title === "Coins").id);
  expect(tab.session.doc).toBe((await tab.listed("received"))[0]);
  await expectToContinue(tab, 3);
});
