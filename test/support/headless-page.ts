import { vi } from "vitest";
import { bundleGuest } from "../../scripts/macros.cjs";
import { LoadedFeatures } from "../../src/page/shell/loaded-features";
import { Session } from "../../src/page/shell/session";
import { RecordStore } from "../../src/page/storage/records";
import { ResultLog } from "../../src/page/storage/results";
import { SavedMatchStore } from "../../src/page/storage/saved-match";
import { startSandbox } from "../../src/sandbox/compile";
import { PlayScene } from "../../src/scenes/play";

// The page's own way to the sandbox needs Parcel.
vi.mock("../../src/sandbox/sandbox", () => ({ open() {} }));
await startSandbox(bundleGuest());
vi.stubGlobal("window", { setTimeout() {} });
vi.stubGlobal("document", { querySelector() {}, getElementById: () => ({}) });

/** `room` is in characters. */
export function clearStorage(room = Infinity) {
  const methods = {
    getItem: (key) => localStorage[key] ?? null,
    setItem(key, text) {
      if (Object.values({ ...localStorage, [key]: text }).join("").length > room) throw new Error("QuotaExceededError");
      localStorage[key] = text;
    },
    removeItem: (key) => Reflect.deleteProperty(localStorage, key),
  };
  vi.stubGlobal("localStorage", Object.create(methods));
}

/** One visit to the page, with its real session, play scene and stores, and no screen. `command` is the player's hand. */
export function visit(command = () => 0) {
  const controls = { take: () => [command(session.world), 0], peek: () => 0, reset() {} };
  const session = new Session(controls);
  const [features, records] = [new LoadedFeatures(session), new RecordStore(new ResultLog())];
  const saved = new SavedMatchStore();
  const newMatch = (setup, seed = 1) => features.startMatch(setup, seed);
  const play = new PlayScene({
    session,
    controls,
    records,
    newMatch,
    saved,
    screens: { show() {} },
    settings: { ai: "auto" },
  });
  features.startGame = (game, isRestart) => play.startFromSource(game, isRestart);
  return { session, features, records, play, saved };
}
