import { consoleFor, type GameState, type MatchConsole, type SchemaWith } from "../match/console/console";
import { featureFrom } from "../match/sources";
import { openSandbox } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { runAction } from "../page/ui/actions";
import { report } from "../page/ui/notices";
import type { ReplayScene } from "../scenes/replay";
import type { Runner } from "./editor/runner";

/** `window.pong`. This is public: what works in one release must work in the next. */
export interface Pong extends MatchConsole<SchemaWith> {
  pause(): void;
  resume(): void;
  source(name: string): Promise<string>;
  load(source: string): Promise<string>;
  unload(name: string): void;
  link(): Promise<string>;
}

declare global {
  interface Window {
    pong: Pong;
  }
}

export function createConsole(
  { session, systems, features }: Pick<Page, "session" | "systems" | "features">,
  replay: ReplayScene,
  runner: Runner,
  link: () => Promise<string>,
): Pong {
  const calls = consoleFor(
    session,
    (label, start) => session.longWork.runInTurn(label, start),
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
    pause: () => session.freeze(),
    resume(): void {
      session.require("pause");
      runAction("resume");
    },
    state(): GameState {
      const state = calls.state();
      return { ...state, entities: ifBegun(state.entities) };
    },
    query: (...components) => ifBegun(calls.query(...components)),
    source: (name) => features.source(name),
    async load(source): Promise<string> {
      session.require("edit");
      await openSandbox();
      tell(runner.load(source));
      return featureFrom(source).name;
    },
    unload: (name) => tell(runner.unload(name)),
    link,
    seek: (tick) => session.seek(tick),
    importReplay: (text) => replay.openFile(text),
  };
}
