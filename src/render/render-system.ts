import type { Frame, Presenter } from "../match/frame";
import type { Effects } from "../render/effects";
import type { Renderer } from "../render/renderer";
import { THEMES } from "../render/themes";
import type { ComponentName } from "../sim/components";
import type { SettingsStore } from "../storage/settings";
import { byId } from "../ui/dom";
import type { Stage } from "../ui/stage";

const NO_WEBGL =
  "Pong needs WebGL 2, and this browser doesn't offer it. Try switching on hardware acceleration in its settings, " +
  "updating it, or using a current Chrome, Edge, Firefox or Safari.";
const NOT_LOADED = "Part of the game didn't load. Check your connection, then reload the page.";

/** The `render` system. It fetches three.js apart from the page, so that the title needn't wait for it. */
export class RenderSystem implements Presenter {
  readonly name = "render";
  readonly reads: ComponentName[] = [
    "Look",
    "Position",
    "Previous",
    "Solid",
    "Barrier",
    "Velocity",
    "Ball",
    "BallTarget",
    "PowerUp",
    "Paddle",
    "Score",
    "MatchState",
  ];
  readonly canvas = byId<HTMLCanvasElement>("canvas");
  isLost = false;
  private renderer: Renderer | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly effects: Effects,
    private readonly settings: SettingsStore,
  ) {
    for (const type of ["webglcontextlost", "webglcontextrestored"]) {
      this.canvas.addEventListener(type, (event) => {
        // Without this the browser never gives the context back.
        event.preventDefault();
        this.isLost = type === "webglcontextlost";
      });
    }
  }

  /** Rejects with a message for the player. */
  async load(): Promise<void> {
    const loading = import("./renderer").catch(() => undefined);
    const context = this.createContext();
    if (!context) throw new Error(NO_WEBGL);
    const loaded = await loading;
    if (!loaded) throw new Error(NOT_LOADED);
    this.renderer = new loaded.Renderer(this.canvas, context);
  }

  present(frame: Frame): void {
    this.renderer?.draw(frame, this.stage.measure(), THEMES[this.settings.current.theme], this.effects);
  }

  private createContext(): WebGL2RenderingContext | null {
    try {
      // Made here because three.js always asks for alpha, which costs a blend of the whole picture.
      return this.canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
    } catch {
      return null;
    }
  }
}
