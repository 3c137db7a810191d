import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { openGameFile } from "../src/match/formats/game-file";
import { openFragment } from "../src/match/formats/game-link";
import { parseBackup, restoreBackup } from "../src/page/storage/backup";
import { GROUPS } from "../src/page/storage/game-document";
import { browser, clearStorage, visit } from "./support/headless-page";

/** What each release has stored. These are released files: never regenerate them. test/released/ plays their matches. */

beforeEach(() => clearStorage());

const fixture = (name) => JSON.parse(readFileSync(`fixtures/${name}.json`, "utf8"));
const LAST = fixture("storage-v5");
const keyOf = (text) => Object.keys(LAST.stored).find((key) => /court/.test(key) && LAST.stored[key].includes(text));

function put(stored) {
  for (const [key, value] of Object.entries(stored))
    localStorage[key] = typeof value === "string" ? value : JSON.stringify(value);
}

async function migrated() {
  const tab = visit();
  await tab.migrate();
  return tab;
}

async function contentsOf(tab) {
  const [kept, received, drafts] = await Promise.all(GROUPS.map(tab.listed));
  const titles = (list) => list.map(({ title }) => title).sort();
  const matches = titles((await tab.saved.list(Infinity)).items);
  return { kept: titles(kept), received: titles(received), drafts: drafts.length, matches };
}

const WHOLE = { kept: ["Coins", "My gates"], received: ["Coins"], drafts: 1, matches: ["Classic", "Coins", "Levels"] };

async function expectLastRelease(tab) {
  expect(await contentsOf(tab)).toEqual(WHOLE);
  expect((await tab.listed("draft"))[0].files[0].text).toContain("/* typed */");
  const [sent] = await tab.listed("received");
  expect([tab.records.bestUnder(sent.recordKey), tab.settings.current.muted]).toEqual([868, true]);
  for (const { id, title } of (await tab.saved.list(Infinity)).items) {
    const { replay, segments } = await tab.saved.read(id);
    const file = JSON.parse(replay);
    if (title === "Classic") expect(file.actions[0].text).toContain("defineFeature");
    if (title !== "Coins") expect((segments.at(-1) ?? file).endHash).toBe(LAST.hashes[title]);
  }
}

test.each([
  ["storage-v1", { kept: [], received: [], drafts: 0, matches: ["arcade"] }],
  ["saved-match-v2", { kept: [], received: [], drafts: 0, matches: ["classic"] }],
  ["storage-v3", { kept: ["Kept"], received: [], drafts: 0, matches: [] }],
  ["draft-v1", { kept: [], received: [], drafts: 1, matches: [] }],
  ["storage-v4", { kept: ["कोर्ट 🏓"], received: ["Carnival, année 1 🏓"], drafts: 0, matches: ["Lasers"] }],
])("%s opens whole", async (name, contents) => {
  put(fixture(name).stored ?? fixture(name));
  const tab = await migrated();
  expect(await contentsOf(tab)).toEqual(contents);
});

test("the link, file and storage of the last release with no database open whole", async () => {
  const { link, file, stored } = fixture("formats-v5");
  const { game } = openGameFile(JSON.stringify(file));
  expect([game.title, game.pieces.length]).toEqual(["Short Lasers 🏓", 2]);
  expect(await openFragment(link)).toEqual({ game, suggested: { against: "easy" } });

  put(stored);
  const tab = await migrated();
  expect([(await tab.listed("kept"))[0].game, (await contentsOf(tab)).received]).toEqual([game, ["Spin"]]);
  expect(tab.settings.current).toMatchObject({ theme: "1972", against: "friend", difficulty: "hard" });
  expect([tab.records.read().losses.auto, Object.keys(tab.records.read().ratings).length]).toEqual([1, 1]);
  expect((await contentsOf(tab)).matches).toContain("Levels");
});

test.each([0, 3, 7, 12, 16, 19])(
  "a page that is closed after %s writes of the migration loses nothing, and makes no twins",
  async (writes) => {
    put(LAST.stored);
    browser.writesLeft = writes;
    (await migrated()).crash();
    browser.writesLeft = Infinity;
    await expectLastRelease(await migrated());
  },
);

test("two tabs can migrate at once, and with no database the old games are still there for the visit", async () => {
  put(LAST.stored);
  browser.isBlocked = true;
  const blocked = await migrated();
  expect([await contentsOf(blocked), blocked.stores.unsaved]).toEqual([WHOLE, []]);
  blocked.close();
  browser.isBlocked = false;
  await expectLastRelease((await Promise.all([migrated(), migrated()]))[0]);
});

test("what a tab of the old release writes later is taken in, and what was deleted here stays so", async () => {
  put(LAST.stored);
  const tab = await migrated();
  const key = keyOf("My gates");
  const oldTabRenames = (title) => {
    const old = JSON.parse(localStorage[key]);
    put({ [key]: { ...old, game: { ...old.game, title }, changed: old.changed + 1 } });
    return tab.migrate();
  };
  (await tab.listed("received"))[0].remove();
  await oldTabRenames("Old 1");
  expect(await contentsOf(tab)).toMatchObject({ kept: ["Coins", "Old 1"], received: [] });
  const doc = (await tab.listed("kept")).find(({ title }) => title === "Old 1");
  doc.change({ ...doc.game, title: "New" });
  for (const title of ["Old 2", "Old 3"]) await oldTabRenames(title);
  expect((await contentsOf(await migrated())).kept).toEqual(["Coins", "New", "Old 3"]);
  for (const name of Object.keys(LAST.stored).filter((each) => each !== key && !/records/.test(each)))
    expect(localStorage[name], name).toBe(LAST.stored[name]);
});

test.each(["first", "later"])(
  "a database that is away at the %s visit brings back nothing that was changed or deleted",
  async (which) => {
    put(LAST.stored);
    const interrupted = async (work = async () => {}) => {
      browser.isBlocked = true;
      const tab = await migrated();
      await work(tab);
      browser.isBlocked = false;
      await tab.database.flush();
    };
    const change = async (tab) => {
      for (const doc of await tab.listed("kept")) doc.change({ ...doc.game, title: `${doc.title} 2` });
      (await tab.listed("received"))[0].remove();
      const { id } = (await tab.saved.list(Infinity)).items.find(({ title }) => title === "Levels");
      const { entry } = await tab.saved.read(id);
      tab.database.save(entry, { ...entry.value, ticks: 1100 }, entry.parts);
      await tab.database.flush();
    };
    if (which === "later") await change(await migrated());
    await interrupted(which === "first" ? change : undefined);
    const tab = await migrated();
    expect(await contentsOf(tab)).toEqual({ ...WHOLE, kept: ["Coins 2", "My gates 2"], received: [] });
    expect((await tab.saved.list(1)).items[0].ticks).toBe(1100);
  },
);

test("games that shared a best each get their own, and one that an old tab sets later", async () => {
  put(LAST.stored);
  const tab = await migrated();
  const [own, sent] = [...(await tab.listed("kept")), ...(await tab.listed("received"))].filter(
    ({ title }) => title === "Coins",
  );
  tab.records.merge({ ...tab.records.read(), bests: { [own.recordKey]: 950 } });
  localStorage["pong-ecs.records"] = localStorage["pong-ecs.records"].replace(":868", ":900");
  await tab.migrate();
  expect([own, sent].map(({ recordKey }) => tab.records.bestUnder(recordKey))).toEqual([950, 900]);
});

test("the old keys go after a month, but for one that can't be read", async () => {
  put({ ...LAST.stored, "pong-ecs.court.bad": "{oops" });
  await migrated();
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 31 * 24 * 3600 * 1000);
  await migrated();
  clock.mockRestore();
  expect(Object.keys(localStorage).sort()).toEqual(
    ["court.bad", "records", "results", "settings"].map((name) => `pong-ecs.${name}`),
  );
  await expectLastRelease(await migrated());
});

test("whatever an older release has set aside comes back", async () => {
  put(Object.fromEntries(Object.entries(LAST.stored).map(([key, text]) => [`${key}.unreadable.1`, text])));
  put({ "pong-ecs.records": fixture("storage-v1")["pong-ecs.records"] });
  const tab = await migrated();
  await expectLastRelease(tab);
  expect(tab.records.read().bestLevelsScore).toBe(87);
});

test("the committed backup and database open whole", async () => {
  const restored = visit();
  await restoreBackup(restored.stores, parseBackup(readFileSync("fixtures/backup-v1.json", "utf8")));
  await expectLastRelease(restored);

  clearStorage();
  const { tables, local } = fixture("database-v1");
  for (const [name, rows] of Object.entries(tables))
    for (const [key, value] of rows)
      await visit().database.connection.use((db) => db.put(name, value, name === "parts" ? key : undefined));
  put(local);
  const tab = visit();
  await tab.database.flush();
  await expectLastRelease(tab);
  expect((await tab.listed("draft"))[0].files[0].text).toMatch(/\/\/ last$/);
});
