import type { Frame, Presenter } from "../match/frame";
import type { Effects } from "../render/effects";
import { THEMES } from "../render/themes";
import type { Renderer } from "../render/three-renderer";
import type { ComponentName } from "../sim/components";
import type { SettingsStore } from "../storage/settings";
import { byId } from "../ui/dom";
import type { Stage } from "../ui/stage";
import type { Theme } from "./themes";

const NO_WEBGL =
  "Pong needs WebGL 2, and this browser doesn't offer it. Try switching on hardware acceleration in its settings, " +
  "updating it, or using a current Chrome, Edge, Firefox or Safari.";
const NOT_LOADED = "Part of the game didn't load. Check your connection, then reload the page.";

/** The `render` system. */
export class RenderSystem implements Presenter {
  /** Set by renderer.ts. */
  static Renderer: typeof Renderer | undefined;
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
    ...(["Kick", "Patrol", "Brick", "ForceField", "Portal", "Spin", "Hurry"] as const),
  ];
  readonly canvas = byId<HTMLCanvasElement>("canvas");
  isLost = false;
  /** The Tour's colours for its chapter, in place of the neon theme's. */
  chapterTheme: Theme | undefined;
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
    const context = this.createContext();
    if (!context) throw new Error(NO_WEBGL);
    // By then the second script has run, or has failed to arrive.
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
    if (!RenderSystem.Renderer) throw new Error(NOT_LOADED);
    this.renderer = new RenderSystem.Renderer(this.canvas, context);
  }

  present(frame: Frame): void {
    const theme = THEMES[this.settings.current.theme];
    this.renderer?.draw(
      frame,
      this.stage.measure(),
      theme.isRetro ? theme : (this.chapterTheme ?? theme),
      this.effects,
    );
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
