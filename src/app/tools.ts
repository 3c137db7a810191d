import { newGame, TWO_AIS } from "../catalog/games";
import { lazy, openSandbox } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { readLaunch } from "../page/shell/url";
import type { PlayScene } from "../scenes/play";
import type { ReplayScene } from "../scenes/replay";
import type { Navigation } from "../screens/parts/navigation";
import { COUNTDOWN_TICKS } from "../sim/court";
import type { EditorPane } from "../tools/debugger/context";
import { Runner } from "../tools/editor/runner";

const loadEditor = lazy("editor", () => import("../tools/editor/editor"));

/** The ways into the debugger and the editor. */
export class Tools {
  readonly runner: Runner;

  constructor(
    private readonly page: Page,
    private readonly go: Navigation,
    private readonly play: PlayScene,
    private readonly loadViewer: () => Promise<ReplayScene>,
  ) {
    this.runner = new Runner(page, go);
  }

  readonly loadDebugger = lazy("debugger", async () => {
    const [{ Debugger }, { timeline }] = await Promise.all([import("../tools/debugger/debugger"), this.loadViewer()]);
    return new Debugger(this.page, timeline, async (context) => {
      const [{ Editor }] = await Promise.all([loadEditor(), openSandbox()]);
      return Editor.open(context, this.runner, this.go.share);
    });
  });

  /** Opens the editor, perhaps on a file. From the title, it starts a rally to try things on. */
  async write(source?: string): Promise<void> {
    const { session, screens } = this.page;
    // The maker's board needs the room, so a file that is dropped there only runs.
    if (source !== undefined && session.scene.name === "maker") {
      await screens.wait(openSandbox());
      return void this.runner.load(source);
    }
    await this.waitForEditor();
    if (session.scene.name === "title") await this.startRally();
    await (await this.loadDebugger()).write(source);
  }

  /** Opens the editor on the game that is on screen, with the game running. */
  async editCode(): Promise<void> {
    const { session } = this.page;
    const { play } = this;
    const editor = await this.waitForEditor();
    if (session.scene === play && play.hasEnded) await play.playAgain();
    else session.resume();
    editor.openGame();
    await (await this.loadDebugger()).write();
  }

  private waitForEditor(): Promise<EditorPane> {
    return this.page.screens.wait(this.loadDebugger().then((panel) => panel.loadEditor()));
  }

  /** An endless match between two AIs, past its countdown. */
  private async startRally(): Promise<void> {
    const { address, documents, session } = this.page;
    const { court, balls } = readLaunch(address.search);
    const doc = documents.create(newGame({ options: { bounce: "zones", court, balls } }));
    await this.go.openMatch({ doc, opponent: { ...TWO_AIS, isEndless: true } });
    session.step(COUNTDOWN_TICKS);
  }
}
