import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { CLASSIC, newGame } from "../src/catalog/games";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { hasRun } from "../src/match/setup/sources";
import {
  backupOf,
  checkBackupSize,
  exportBackup,
  MAX_BACKUP_BYTES,
  parseBackup,
  restoreBackup,
} from "../src/page/storage/backup";
import { push } from "../src/sim/command";
import { browser, clearStorage, visit } from "./support/headless-page";

beforeEach(() => clearStorage());

const GRAVITY = readFileSync("examples/gravity.ts", "utf8");
const version = (number) => `${GRAVITY}// ${number} ${"x".repeat(35_000)}`;
const wiggle = (world) => push(world.tick % 40 < 20 ? 1 : -1);
const ENDLESS = newGame({ options: { winningScore: 0 } });
const titlesIn = async (tab, group) => (await tab.listed(group)).map(({ title }) => title).sort();
const offersIn = async (tab) => (await tab.saved.list(Infinity)).items.map(({ title }) => title);

function playing(game = CLASSIC, ticks = 400) {
  const tab = visit(wiggle);
  tab.start(game, { against: "expert" });
  tab.session.step(ticks);
  return tab;
}

async function kept(tab, title) {
  const doc = tab.documents.create(newGame({ title }));
  doc.keep();
  await tab.database.flush();
  return doc;
}

async function expectToContinue({ session }, id = undefined) {
  const next = visit(wiggle);
  await next.continue(id);
  expect(hashWorld(next.session.world)).toBe(hashWorld(session.world));
  return next;
}

describe("saved matches", () => {
  test("a save during play writes one segment, however long the match is", async () => {
    const tab = playing(ENDLESS, 100_000);
    await tab.save();
    for (const ticks of [7300, 500]) {
      tab.session.step(ticks);
      browser.written = 0;
      await tab.save();
    }
    expect([browser.written > 0, browser.written < exportReplay(tab.session.match).length / 20]).toEqual([true, true]);
    await expectToContinue(tab);
  });

  test("a source is written once, however often it has run, and no run is too many to save", async () => {
    const tab = playing();
    browser.written = 0;
    for (let run = 0; run < 125; run++) {
      tab.runner.load(version(run % 60));
      await tab.save();
    }
    expect(browser.written).toBeLessThan(2 * 60 * version(0).length);
    expect([hasRun(version(10)), hasRun(version(4))]).toEqual([false, true]);
    await expectToContinue(tab);
    const { actions } = tab.session.match.recording;
    actions.push(...Array(430).fill(actions.at(-1)));
    expect(() => exportReplay(tab.session.match)).toThrow("too much code");
    expect(() => exportReplay(tab.session.match, () => "source 0")).toThrow("too much code");
  });

  test("a page that closes before the database answers loses nothing", async () => {
    const tab = playing(ENDLESS);
    await tab.save();
    tab.session.step(77);
    tab.documents.create(newGame({ title: "Last" })).keep();
    tab.close();
    const next = await expectToContinue(tab);
    await next.database.flush();
    expect([await titlesIn(visit(), "kept"), Object.keys(localStorage).filter((key) => /pending/.test(key))]).toEqual([
      ["Last"],
      [],
    ]);
  });

  test("a match that two tabs play on is offered in both versions, and an idle tab brings none back", async () => {
    const first = playing(ENDLESS);
    await first.save();
    const second = await expectToContinue(first);
    for (const [tab, ticks] of [
      [second, 300],
      [first, 200],
      [second, 100],
      [first, 100],
    ]) {
      tab.session.step(ticks);
      await tab.save();
    }
    const { items } = await first.saved.list(Infinity);
    expect(items.map(({ ticks }) => ticks).sort()).toEqual([700, 800]);
    for (const { id, ticks } of items)
      await expectToContinue(ticks === 700 ? first : second, id).then((tab) => tab.save());
    for (const { id } of (await second.saved.list(Infinity)).items) await second.saved.giveUp(id);
    await second.database.flush();
    await first.save();
    expect(await offersIn(first)).toEqual([]);
  });

  test.each([CLASSIC, newGame({ minigame: "smash" })])("a loss is counted, once (%#)", async (game) => {
    const tab = playing(game, 100_000);
    await tab.save();
    await tab.session.seek(tab.session.world.tick - 50);
    await tab.save();
    // More matches since than the log of results holds.
    for (let id = 0; id < 60; id++) tab.results.count({ recording: { id: String(id) } }, "win");
    const next = visit();
    await next.continue();
    await next.save();
    expect([next.session.match.isOver, next.records.read().losses.expert, await offersIn(next)]).toEqual([true, 1, []]);
  });
});

describe("a browser that refuses", () => {
  test.each(["isFull", "isBlocked"])(
    "with %s, nothing makes way, the rest is named, and it is saved later",
    async (fault) => {
      const tab = playing();
      await Promise.all([tab.save(), kept(tab, "Early")]);
      Object.assign(browser, { [fault]: true, room: 0 });
      await kept(tab, "Late");
      tab.progress.award(1, 3);
      tab.session.step(100);
      await tab.save();
      expect(tab.stores.unsaved).toEqual(expect.arrayContaining(["Late", "your match", "your stars"]));
      const { backup, isWhole } = await backupOf(tab.stores);
      expect([backup.games[0].game.title, backup.tour.stars[0], backup.matches[0].ticks]).toEqual(["Late", 3, 500]);
      expect(isWhole).toBe(fault === "isFull");

      browser[fault] = false;
      await tab.database.flush();
      expect([tab.database.unsaved, await titlesIn(visit(), "kept")]).toEqual([[], ["Early", "Late"]]);
      await expectToContinue(tab);
    },
  );

  test("two tabs that both go on with an unsaved change keep both versions", async () => {
    const first = visit();
    const one = await kept(first, "Court");
    browser.isFull = true;
    one.change(newGame({ title: "Unsaved" }));
    first.database.setHidden(true);
    const second = visit();
    (await second.documents.get(one.id)).change(newGame({ title: "Second" }));
    one.change(newGame({ title: "First" }));
    await Promise.all([first, second].map(({ database }) => database.flush()));
    browser.isFull = false;
    for (const { database } of [first, second]) await database.flush();
    expect(await titlesIn(visit(), "kept")).toEqual(["First", "Second"]);
  });

  test("a record that had to wait takes none from another tab", () => {
    const [first, second] = [visit(), visit()];
    const score = ({ records }, bests) => records.merge({ ...records.read(), bests });
    browser.room = 0;
    score(first, { squash: 1 });
    browser.room = Infinity;
    score(second, { breakout: 2 });
    score(first, { squash: 3 });
    expect(visit().records.read().bests).toEqual({ squash: 3, breakout: 2 });
  });

  test("a connection that has been dropped is opened again", async () => {
    const tab = visit();
    await tab.database.connection.use(async (connection) => connection.close());
    await kept(tab, "After");
    expect([tab.stores.unsaved, await titlesIn(visit(), "kept")]).toEqual([[], ["After"]]);
  });

  test("half of a write is never stored", async () => {
    const tab = playing(ENDLESS);
    await tab.save();
    const before = hashWorld(tab.session.world);
    tab.runner.load(GRAVITY);
    browser.writesLeft = 1;
    await tab.save();
    browser.writesLeft = Infinity;
    const next = visit();
    await next.continue();
    expect(hashWorld(next.session.world)).toBe(before);
  });

  test("what a newer version has stored is left alone", async () => {
    const newer = '{"version":99,"volume":"loud"}';
    localStorage["pong-ecs.settings"] = newer;
    const tab = visit();
    const row = { id: "new", version: 2, changed: 1, writer: "w", value: { group: "kept" }, parts: [] };
    await tab.database.connection.use((connection) => connection.put("games", row));
    tab.settings.change({ muted: true });
    const { backup } = await backupOf(tab.stores);
    await restoreBackup(tab.stores, {
      ...backup,
      games: [{ ...(await kept(tab, "Mine")).entry.value, id: "new", changed: 2, game: CLASSIC }],
    });
    expect([{ ...localStorage }["pong-ecs.settings"], tab.settings.current.muted, tab.stores.unsaved]).toEqual([
      newer,
      true,
      ["your settings"],
    ]);
    expect(await tab.database.connection.use((connection) => connection.get("games", "new"))).toEqual(row);
    expect(await titlesIn(tab, "kept")).toEqual(["Classic", "Mine"]);
  });
});

describe("games", () => {
  test("none goes to make room for another, and no best does", async () => {
    const tab = visit();
    for (let at = 0; at < 30; at++) await tab.documents.receive(newGame({ title: `Game ${at % 20}` }));
    for (let at = 0; at < 250; at++) tab.records.merge({ ...tab.records.read(), bests: { [at]: 1 } });
    await tab.database.flush();
    const { items, total } = await visit().documents.list("received", 3);
    expect([items.length, total, Object.keys(visit().records.read().bests).length]).toEqual([3, 20, 250]);
  });

  test("one that two tabs change at once is kept in both versions, and a deletion takes no change that it hasn't seen", async () => {
    const [first, second] = [visit(), visit()];
    const one = await kept(first, "Court");
    const other = await second.documents.get(one.id);
    for (const [doc, title] of [
      [one, "First"],
      [other, "Second"],
      [other, "Second again"],
    ]) {
      doc.change(newGame({ title }));
      await Promise.all([first, second].map(({ database }) => database.flush()));
    }
    const third = visit();
    const stale = await third.documents.get(one.id);
    one.change(newGame({ title: "First again" }));
    await first.database.flush();
    stale.remove();
    await third.database.flush();
    expect(await titlesIn(visit(), "kept")).toEqual(["First again", "Second again"]);
  });
});

describe("a backup", () => {
  const textOf = async (tab) => exportBackup((await backupOf(tab.stores)).backup).text();

  test("adds to what is there, and takes nothing from it", async () => {
    const home = playing();
    const doc = await kept(home, "Old name");
    home.settings.change({ theme: "1972", volume: 0.1 });
    home.progress.award(1, 3);
    home.records.merge({ ...home.records.read(), bests: { squash: 9, breakout: 2 } });
    await home.save();
    const old = await textOf(home);
    doc.change(newGame({ title: "New name" }));
    const newer = await textOf(home);

    clearStorage();
    const away = playing(newGame({ mode: "levels" }));
    away.settings.change({ volume: 0.5 });
    away.progress.award(2, 1);
    away.records.merge({ ...away.records.read(), bests: { squash: 4, breakout: 7 } });
    await away.save();
    for (const text of [newer, old, newer, await textOf(away)]) await restoreBackup(away.stores, parseBackup(text));
    const later = visit();
    expect([await titlesIn(later, "kept"), await offersIn(later)]).toEqual([
      ["New name", "Old name"],
      ["Levels", "Classic"],
    ]);
    expect([later.settings.current, later.progress.stars.slice(0, 3), later.records.read().bests]).toMatchObject([
      { theme: "1972", volume: 0.5 },
      [3, 1, 0],
      { squash: 9, breakout: 7 },
    ]);
    await expectToContinue(home, (await later.saved.list(2)).items[1].id);
  });

  test("brings back a game that has just been deleted, once, and gives an older version records of its own", async () => {
    const tab = visit();
    const doc = await kept(tab, "Mine");
    const backup = parseBackup(await textOf(tab));
    const undo = doc.remove();
    await tab.database.flush();
    await restoreBackup(tab.stores, backup);
    expect(await titlesIn(tab, "kept")).toEqual(["Mine"]);
    undo();
    doc.change(newGame({ title: "Newer" }));
    await restoreBackup(tab.stores, backup);
    const docs = await tab.listed("kept");
    expect([docs.map(({ title }) => title), new Set(docs.map(({ recordKey }) => recordKey)).size]).toEqual([
      ["Newer", "Mine"],
      2,
    ]);
    browser.isBlocked = true;
    await expect(restoreBackup(tab.stores, backup)).rejects.toThrow("Nothing has been added");
  });

  test("that is damaged, foreign or too large is refused with the cause", async () => {
    const tab = playing();
    await Promise.all([tab.save(), kept(tab, "Mine")]);
    const text = await textOf(tab);
    for (const [file, cause] of [
      ["", "empty"],
      [text.slice(0, -20), "truncated"],
      [exportReplay(tab.session.match), "not a Pong backup"],
      [text.replace('"version":1', '"version":2'), "from a newer game"],
      [text.replace('"mode":"classic"', '"mode":"cricket"'), "games.0.game.mode"],
      [text.replace('"replay":', '"relay":'), "matches.0.parts"],
      [text.replace('"replay":', '"segment 0":"{","replay":'), "matches.0.parts"],
      [text.replace('"settings":', '"site":"Coins","settings":'), "the site of Coins"],
    ])
      expect(() => parseBackup(file)).toThrow(cause);
    expect(() => checkBackupSize(MAX_BACKUP_BYTES + 1)).toThrow("at most 256 MB");
  });
});
