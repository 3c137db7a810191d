import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { vi } from "vitest";
import { bundleGuest, readSources } from "../../scripts/macros.cjs";
import { Router } from "../../src/app/router";
import { PRESENTER_NAMES } from "../../src/match/assembly/presenter-names";
import { LoadedFeatures } from "../../src/page/shell/loaded-features";
import { Session } from "../../src/page/shell/session";
import { Systems } from "../../src/page/shell/systems";
import { otherMatches } from "../../src/page/shell/unfinished-matches";
import { migrate } from "../../src/page/storage/migration";
import { Stores } from "../../src/page/storage/stores";
import { Stack } from "../../src/page/ui/stack";
import { startSandbox } from "../../src/sandbox/compile";
import { Runner } from "../../src/tools/editor/runner";
import { Workspace } from "../../src/tools/editor/workspace";

// The page's own way to the sandbox needs Parcel.
vi.mock("../../src/sandbox/sandbox", () => ({ open() {} }));
await startSandbox(bundleGuest());
vi.stubGlobal("window", { setTimeout() {} });
vi.stubGlobal("addEventListener", () => {});
vi.stubGlobal("document", { addEventListener() {}, getElementById() {} });

const SOURCES = readSources();
const tabs = [];

/** What the browser does to writes and reads from now on. */
export const browser = { isFull: false, isBlocked: false, room: Infinity, writesLeft: Infinity, written: 0 };

const { put } = IDBObjectStore.prototype;
IDBObjectStore.prototype.put = function (value, key) {
  if (browser.isFull || browser.writesLeft-- <= 0) throw new DOMException("Full", "QuotaExceededError");
  browser.written += JSON.stringify(value).length;
  return put.call(this, value, key);
};
const { transaction } = IDBDatabase.prototype;
IDBDatabase.prototype.transaction = function (...args) {
  if (browser.isBlocked) throw new DOMException("Connection lost", "UnknownError");
  return transaction.apply(this, args);
};

/** Another browser, with nothing stored. */
export function clearStorage() {
  for (const tab of tabs.splice(0)) tab.crash();
  Object.assign(browser, { isFull: false, isBlocked: false, room: Infinity, writesLeft: Infinity });
  const methods = {
    getItem: (key) => localStorage[key] ?? null,
    setItem(key, text) {
      if (Object.values({ ...localStorage, [key]: text }).join("").length > browser.room)
        throw new Error("QuotaExceededError");
      localStorage[key] = text;
    },
    removeItem: (key) => Reflect.deleteProperty(localStorage, key),
  };
  vi.stubGlobal("localStorage", Object.create(methods));
  vi.stubGlobal("indexedDB", new IDBFactory());
}

/** One tab, with its real session, play scene, stores and editor's model, and no screen. `command` is the player's hand. */
export function visit(command = () => 0) {
  const stores = new Stores();
  const { database, documents } = stores;
  const controls = { take: () => [command(session.world), 0], peek: () => 0, reset() {} };
  const screens = new Stack();
  const session = new Session(screens, controls, documents);
  const features = new LoadedFeatures(session);
  const systems = new Systems(session, Object.fromEntries(PRESENTER_NAMES.map((name) => [name, { name, reads: [] }])));
  const newMatch = (setup, seed = 1) => systems.carryInto(features.startMatch(setup, seed));
  const parts = { ...stores, session, features, systems, controls, newMatch, launch: { paused: true }, screens };
  const go = new Router(parts);
  const { play, title } = go.scenes;
  const runner = new Runner(parts, go);
  title.open();
  const tab = {
    ...parts,
    stores,
    go,
    play,
    runner,
    open: (doc, opponent = { against: "normal" }) => go.openMatch({ doc, opponent }),
    start: (game, opponent) => tab.open(documents.create(game), opponent),
    otherMatches: async () => (await otherMatches(parts, Infinity)).items,
    /** With no id, the newest. */
    continue: async (id) => go.openMatch({ saved: id ?? (await tab.otherMatches())[0]?.id ?? "" }),
    migrate: (mayTidy = true) => migrate(stores, async () => {}, mayTidy),
    async openEditor() {
      const workspace = new Workspace(parts, runner, SOURCES);
      await workspace.start();
      return workspace;
    },
    /** Resolves once the match is stored. */
    save() {
      play.save();
      return database.flush();
    },
    listed: async (group) => (await documents.list(group, Infinity)).items,
    /** Nothing more of this tab reaches the database. */
    crash() {
      database.connection.use = () => new Promise(() => {});
      for (const { stored } of [stores.settings, stores.records, stores.progress]) stored.write = () => {};
    },
    /** As on `pagehide`, with no time for the database. */
    close() {
      tab.crash();
      play.save();
      database.setHidden(true);
    },
  };
  database.recover();
  tabs.push(tab);
  return tab;
}
