import fc from "fast-check";
import { expect, test } from "vitest";
import { CLASSIC, newGame } from "../src/catalog/games";
import { standingGame } from "../src/match/console/standing-game";
import { fileOf, openGameFile } from "../src/match/formats/game-file";
import { fragmentFor, openFragment } from "../src/match/formats/game-link";
import { hashWorld } from "../src/match/hash";
import { sourceFeaturesOf } from "../src/match/setup/sources";
import { gameOf, isKept, keep } from "../src/page/shell/keep";
import { backupOf, exportBackup, parseBackup, restoreBackup } from "../src/page/storage/backup";
import { GAMES, GROUPS } from "../src/page/storage/game-document";
import { Draft } from "../src/scenes/maker/draft";
import { PREFABS } from "../src/testing";
import { browser, clearStorage, visit } from "./support/headless-page";

/**
 * A seeded random walk over all that an author does, in two tabs of one browser. After each step it compares everything
 * that is stored with what was stored before, and a step says what it was asked to change.
 */

const sourceOf = (name, mark, isMinigame = false) => `import { defineFeature } from "pong-ecs";
export default defineFeature({ name: "${name}", ${isMinigame ? `minigame: { title: "${name}", hint: "", players: 2, takesPieces: true },` : ""}
  systems: [{ name: "${name}", run() {} }] }); // ${mark}`;

const SENT = [
  newGame({ code: [sourceOf("duel", "a friend's", true)] }),
  newGame({ title: "Pair", code: [sourceOf("one", "a friend's"), sourceOf("two", "a friend's")] }),
  newGame({ title: "Court", mode: "custom", pieces: [{ Position: { y: 200 }, Solid: {}, Look: {} }] }),
];

async function openTab() {
  const tab = visit();
  await tab.database.flush();
  tab.start(CLASSIC);
  return Object.assign(tab, { editor: await tab.openEditor(), undos: [] });
}

/** All that a tab can find: the contents of each game and draft by its id, and each unfinished match. */
async function storedIn({ database, saved }) {
  const lists = await Promise.all(GROUPS.map((group) => database.list(GAMES, group, Infinity)));
  const docs = new Map(lists.flatMap(({ items }) => items.map(({ id, value }) => [id, value])));
  return { docs, matches: (await saved.list(Infinity)).items };
}

const textsIn = (docs) => [...docs].flatMap(({ game, files }) => [...game.code, ...files.map(({ text }) => text)]);
const pick = (list, at) => list[at % list.length];
const allDocs = async (tab) => (await Promise.all(GROUPS.map(tab.listed))).flat();

function typeIn({ tab, count }, change) {
  const { text } = tab.editor.file;
  tab.editor.type(`${change(text)}\n// typed ${count}`);
  return { changes: [tab.editor.doc], replacesText: text };
}

function run({ tab }) {
  const { editor, session } = tab;
  const before = [editor.doc.game, session.match, session.match.recording.actions.length, hashWorld(session.world)];
  const [{ text }, { id }] = [editor.file, editor.doc];
  try {
    editor.run();
  } catch (error) {
    expect(error.message).toMatch(/is no name|another file|is taken/);
    expect([editor.doc.game, session.match, session.match.recording.actions.length, hashWorld(session.world)]).toEqual(
      before,
    );
    return { wasRefused: true };
  }
  expect(sourceFeaturesOf(session.world.assembly).map(({ source }) => source)).toContain(text);
  expect([editor.file.text, editor.file.ran, editor.needsRun]).toEqual([text, text, false]);
  expectKeptToBeRunning(tab, editor.doc);
  return { changes: [{ id }, { id: editor.doc.id }] };
}

function expectKeptToBeRunning({ session, features }, doc) {
  if (doc !== session.doc) return expect(doc.isKept).toBe(false);
  const { game } = session;
  const own = game.code.filter((source) => !features.loaded.includes(source) || doc.game.code.includes(source));
  expect({ ...doc.game, code: doc.game.code.toSorted() }).toEqual({ ...game, code: own.toSorted() });
}

async function keepRunning({ tab }) {
  const { game } = tab.session;
  const { id, isKept: wasKept } = tab.session.doc;
  const doc = await keep(tab, tab.session.doc);
  expect([doc.game, isKept(tab, tab.session.doc)]).toEqual([game, true]);
  return { changes: wasKept && doc.id === id ? [] : [doc], keeps: true };
}

/** Each returns what it was asked to change, if anything. */
const STEPS = {
  "open an example": ({ tab }, at) =>
    tab.editor.openExample(pick(["examples/blank.ts", "examples/gravity.ts", "src/catalog/minigames/lasers.ts"], at)),
  async "open a game in the editor"({ tab }, at) {
    const doc = pick(await allDocs(tab), at);
    if (doc) tab.editor.open(doc);
  },
  "open a file": ({ tab }, at) => tab.editor.open(tab.editor.doc, pick(tab.editor.files, at).id),
  "add a file": ({ tab }) => tab.editor.addFile(),
  async "drop a file"(state, at) {
    await state.tab.editor.openText(sourceOf(pick(["one", "duel"], at), `on disk ${at % 3}`, at % 2 === 1));
    return { changes: [state.tab.editor.doc], ...run(state) };
  },
  type: (state) => typeIn(state, (text) => text),
  "type a feature": (state, at) => typeIn(state, () => sourceOf(pick(["one", "two", "duel"], at), "", at % 3 === 2)),
  rename: (state, at) =>
    typeIn(state, (text) => text.replace(/name: "[^"]*"/, `name: "${pick(["one", "other", "no name"], at)}"`)),
  run,
  "type and run"(state) {
    const typed = typeIn(state, (text) => text);
    return { ...typed, ...run(state) };
  },
  revert({ tab: { editor } }) {
    const { text } = editor.file;
    editor.revert();
    return { changes: [editor.doc], replacesText: text };
  },
  unload({ tab: { editor, features } }) {
    const name = editor.runningName;
    if (!editor.canUnload) return undefined;
    editor.unload();
    expect(features.names).not.toContain(name);
    return { changes: [editor.doc] };
  },
  async "play on"({ tab, played }) {
    tab.session.step(370);
    played.add(tab.session.match.recording.id);
    await tab.save();
  },
  rewind: ({ tab: { session } }, at) => session.seek(Math.floor((session.match.recording.length * (at % 3)) / 3)),
  async "new game"({ tab }) {
    await tab.play.playAgain();
    expectKeptToBeRunning(tab, tab.session.doc);
  },
  async "play a game"({ tab }, at) {
    const builtIn = [CLASSIC, newGame({ minigame: "lasers" })].map((game) => tab.documents.create(game));
    tab.open(
      pick(
        [
          ...(await tab.listed("kept")),
          ...(await tab.listed("received")),
          ...(await tab.listed("draft")).filter(({ game }) => game.code.length > 0),
          ...builtIn,
        ],
        at,
      ),
      {
        against: "easy",
      },
    );
  },
  async continue({ tab }, at) {
    const saved = pick(await tab.otherMatches(), at);
    if (!saved) return;
    await tab.continue(saved.id);
    expect([tab.session.match.recording.id, tab.session.world.tick]).toEqual([saved.match, saved.ticks]);
  },
  async "give up a match"({ tab, played }, at) {
    const saved = pick(await tab.otherMatches(), at);
    if (!saved) return;
    const undo = await tab.saved.giveUp(saved.id);
    played.delete(saved.match);
    tab.undos.push(() => {
      undo();
      played.add(saved.match);
    });
  },
  "add a piece"({ tab: { session, open }, count }) {
    const { doc } = session;
    new Draft(doc).add(PREFABS.block, { x: 100 + count, y: 100 }, session.world.schema);
    doc.keep();
    open(doc, { against: "easy" });
    return { changes: [doc] };
  },
  async keep(state) {
    const { tab } = state;
    const asked = tab.editor.needsRun ? run(state) : {};
    if (asked.wasRefused) return asked;
    const kept = await keepRunning(state);
    return { ...asked, ...kept, changes: [...kept.changes, ...(asked.changes ?? [])] };
  },
  "keep from the pause menu": keepRunning,
  "load a feature": ({ tab }, at) => {
    const isOwn = tab.runner.belongsOnScreen(sourceOf("guest", at));
    tab.runner.load(sourceOf("guest", at));
    return { changes: isOwn ? [tab.session.doc] : [] };
  },
  async share({ tab }) {
    const { world, doc } = tab.session;
    const game = gameOf(tab, doc);
    const forms = [(await openFragment(await fragmentFor({ game }))).game, openGameFile(fileOf(game)[1]).game];
    expect([...forms, standingGame(world)]).toEqual([game, game, game]);
    expect(game.code).toEqual(
      sourceFeaturesOf(world.assembly)
        .map(({ source }) => source)
        .sort((one, other) => game.code.indexOf(one) - game.code.indexOf(other)),
    );
  },
  async receive({ tab }, at) {
    const doc = await tab.documents.receive(pick(SENT, at));
    expect(await tab.documents.receive(pick(SENT, at))).toBe(doc);
    tab.open(doc, { against: "easy" });
  },
  copy({ tab: { editor } }) {
    const { id, isStored } = editor.doc;
    if (isStored) editor.doc.copy();
    return { changes: [{ id }] };
  },
  delete({ tab }) {
    const { doc, file, isSpareFile } = tab.editor;
    if (!tab.editor.canRemove) return undefined;
    const texts = isSpareFile ? [file.text] : textsIn([doc]);
    const undo = tab.editor.remove();
    tab.undos.push(() => {
      undo();
      return { changes: [doc], restores: texts };
    });
    return { changes: [doc], deletes: texts, isDeletion: true };
  },
  undo: ({ tab }) => tab.undos.pop()?.(),
  async reload(state) {
    state.tab.close();
    state.tab = await openTab();
  },
  /** With an odd number, the tab has not heard of the other's changes. */
  async "the other tab"(state, at) {
    await makeRoom(state);
    await state.tab.save();
    [state.tab, state.other] = [state.other ?? (await openTab()), state.tab];
    if (at % 2 === 0) await state.tab.documents.refresh();
  },
  async "open a backup twice"({ tab, backups }, at) {
    const text = pick(backups, at);
    if (!text) return undefined;
    await restoreBackup(tab.stores, parseBackup(text));
    expect((await allDocs(tab)).length).toBe((await storedIn(tab)).docs.size);
    expect(await restoreBackup(tab.stores, parseBackup(text))).toEqual({ games: 0, matches: 0 });
    return { restores: textsIn(parseBackup(text).games), keeps: true };
  },
  async "save a backup"({ tab, backups }) {
    backups.push(await exportBackup((await backupOf(tab.stores)).backup).text());
  },
  async "move to another browser"(state) {
    await state.tab.save();
    const text = await exportBackup((await backupOf(state.tab.stores)).backup).text();
    clearStorage();
    const tab = visit();
    await restoreBackup(tab.stores, parseBackup(text));
    Object.assign(state, { tab: await openTab(), other: undefined });
  },
  "storage fills up"() {
    browser.isFull = true;
  },
  "storage has room again": (state) => makeRoom(state),
};

async function makeRoom({ tab }) {
  browser.isFull = false;
  await tab.database.flush();
  expect(tab.stores.unsaved).toEqual([]);
}

async function take(state, name, at) {
  const before = await storedIn(state.tab);
  const asked = (await STEPS[name](state, at)) ?? {};
  const { tab } = state;
  const askedIds = (asked.changes ?? []).map(({ id }) => id);
  await tab.database.flush();
  tab.editor.follow();
  const after = await storedIn(tab);

  for (const [id, old] of before.docs) {
    const now = after.docs.get(id);
    const isAsked = askedIds.includes(id);
    // Keep changes a game's place and nothing else of it, and only Delete does more to one that was sent.
    if (!isAsked && !asked.keeps) expect(now, "another game").toEqual(old);
    else if (!isAsked || (old.isReceived && !asked.isDeletion))
      expect([now?.game, now?.files]).toEqual([old.game, old.files]);
  }
  const typed = [...before.docs.values()].flatMap(({ files }) =>
    files.flatMap((file) => (file.isEdited ? file.text : [])),
  );
  const mayGo = [asked.replacesText, ...(asked.deletes ?? [])];
  const needed = [...typed.filter((text) => !mayGo.includes(text)), ...(asked.restores ?? [])];
  if (name.startsWith("type") || name === "rename") needed.push(tab.editor.file.text);
  expect(textsIn(after.docs.values()), "typed text").toEqual(expect.arrayContaining(needed));
  expect(
    after.matches.map(({ match }) => match),
    "matches",
  ).toEqual(expect.arrayContaining([...state.played]));
  if (browser.isFull && tab.database.isPending(tab.editor.doc.entry) && tab.editor.doc.isStored)
    expect(tab.stores.unsaved).not.toEqual([]);
}

const COMMON = [
  "type",
  "type a feature",
  "run",
  "type and run",
  "type and run",
  "keep",
  "keep from the pause menu",
  "play on",
];
const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), ...COMMON), fc.nat(11));

test("no typed text or match is lost unasked, no other game changes, and what is kept or sent is what runs", async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 40, size: "max" }), async (steps) => {
    clearStorage();
    const state = { tab: await openTab(), count: 0, played: new Set(), backups: [] };
    for (const [name, at] of steps) {
      state.count++;
      await take(state, name, at);
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 35),
    numRuns: Number(process.env.RUNS ?? 60),
    examples: [[["open an example", "keep", "rename", "add a file", "run"].map((name) => [name, 0])]],
  });
}, 600_000);
