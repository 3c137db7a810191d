import { consoleFor, type GameState, type MatchConsole, type SchemaWith } from "../match/console/console";
import { featureFrom } from "../match/setup/sources";
import { lazy, openSandbox } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { report } from "../page/ui/notices";
import type { ReplayScene } from "../scenes/replay";
import type { Navigation } from "../screens/parts/navigation";
import type { Runner } from "./editor/runner";
import { unload } from "./unload";

const loadQuestions = lazy("questions", () => import("../match/history/questions"));
const loadSourceLines = lazy("source-lines", () => import("./debugger/probes/source-lines"));
const loadMoments = lazy("moment", () => import("../match/formats/moment"));

/** `window.pong`. This is public: what works in one release must work in the next. */
export interface Pong extends MatchConsole<SchemaWith> {
  pause(): void;
  resume(): void;
  source(name: string): Promise<string>;
  load(source: string): Promise<string>;
  unload(name: string): void;
  link(): Promise<string>;
  exportMoment(): Promise<string>;
}

declare global {
  interface Window {
    pong: Pong;
  }
}

/** What the console fetches when it is first needed. */
interface Parts {
  loadViewer(): Promise<ReplayScene>;
  loadTools(): Promise<{ readonly runner: Runner }>;
  link(): Promise<string>;
}

export function createConsole(page: Page, go: Navigation & Parts): Pong {
  const { session, systems, features } = page;
  const calls = consoleFor(
    session,
    async (label, start) => {
      const questions = await loadQuestions();
      return session.longWork.runInTurn(label, () => start(questions));
    },
    async (call) => (await loadSourceLines()).describeCall(call),
    () => systems.list(),
  );
  // An online match has no entities until it has begun.
  const ifBegun = <Item>(items: Item[]): Item[] => (session.scene.isWaiting ? [] : items);
  const tell = (note: string | undefined): void => {
    if (note) report(note, 5);
  };
  return {
    ...(calls as Omit<MatchConsole<SchemaWith>, "seek" | "importReplay">),
    setEnabled: (name, enabled) => systems.setEnabled(name, enabled),
    reorder: (...names) => systems.reorder(names),
    pause: () => session.freeze(),
    resume(): void {
      session.require("pause");
      session.resume();
    },
    state(): GameState {
      const state = calls.state();
      return { ...state, entities: ifBegun(state.entities) };
    },
    query: (...terms) => ifBegun(calls.query(...terms)),
    async find(test, range): Promise<number[]> {
      const ticks = await calls.find(test as never, range);
      session.found = [...ticks];
      session.searched.send();
      return ticks;
    },
    exportMoment: async () => (await loadMoments()).exportMoment(session.match),
    source: (name) => features.source(name),
    async load(source): Promise<string> {
      session.require("edit");
      const [{ runner }] = await Promise.all([go.loadTools(), openSandbox()]);
      tell(runner.load(source));
      return featureFrom(source).name;
    },
    unload: (name) => tell(unload(page, go, name)),
    link: go.link,
    seek: (tick) => session.seek(tick),
    async importReplay(text): Promise<void> {
      session.require("edit");
      await (await go.loadViewer()).openFile(text);
    },
  };
}
