import type { Frame, Presenter } from "../frame";
import type { ThemeName } from "../storage/settings";
import { drawCourt } from "./draw-court";
import { drawEffects } from "./draw-effects";
import { drawLooks, drawPointers, drawTargets } from "./draw-looks";
import type { Effects } from "./effects";
import { drawFeatures } from "./feature-pen";
import type { Renderer, Viewport } from "./gpu/renderer";
import type { TextLayer } from "./text-layer";
import type { Theme } from "./themes";
import { THEMES, themeOfMinigame } from "./themes";

const NO_WEBGL =
  "Pong needs WebGL 2, and this browser doesn't offer it. Try switching on hardware acceleration in its settings, " +
  "updating it, or using a current Chrome, Edge, Firefox or Safari.";
const SHAKE_DISTANCE = 6;
const NOT_LOADED = "Part of the game didn't load. Check your connection, then reload the page.";

/** The `render` system. */
export class RenderSystem implements Presenter {
  readonly name = "render";
  readonly about = "Draws the court, whatever has a Look, and what each feature draws.";
  readonly reads = [
    "Look",
    "Position",
    "Previous",
    "Solid",
    "Barrier",
    "Velocity",
    "Ball",
    "Collider",
    "BallTarget",
    "Paddle",
    "Score",
    "MatchState",
    "drawings",
  ];
  isLost = false;
  /** The Tour's colours for its chapter, in place of the neon theme's. */
  chapterTheme: Theme | undefined;
  private renderer: Renderer | undefined;
  private createRenderer = (): Renderer | undefined => undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly texts: TextLayer,
    private readonly viewport: () => Viewport,
    private readonly effects: Effects,
    private readonly theme: () => ThemeName,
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
    // Fetched apart from the page's own script, so that the title needn't wait for three.js.
    const { Renderer } = await import("./gpu/renderer").catch((cause) => {
      throw new Error(NOT_LOADED, { cause });
    });
    // three.js throws if the context has been lost while it was on its way.
    this.createRenderer = (): Renderer | undefined =>
      context.isContextLost() ? undefined : new Renderer(this.canvas, context);
    this.renderer = this.createRenderer();
  }

  present(frame: Frame): void {
    this.renderer ??= this.createRenderer();
    const { renderer, effects, texts } = this;
    if (!renderer) return;
    const chosen = THEMES[this.theme()];
    const theme = chosen.isRetro
      ? chosen
      : (this.chapterTheme ?? themeOfMinigame(frame.world.assembly.minigame) ?? chosen);
    const { shapes, glyphs, crowd } = renderer;
    const context = { frame, theme, effects, shapes, glyphs, crowd, texts, hollows: new Map(), trails: new Map() };
    const viewport = this.viewport();
    renderer.fit(viewport, theme, frame.world.assembly.icons);
    drawCourt(context);
    texts.begin(viewport);
    const drawOnTop = drawFeatures(context);
    texts.end();
    drawEffects(context);
    drawLooks(context);
    drawOnTop();
    drawTargets(context, viewport.zoom.scale);
    drawPointers(context);

    // The shake's own decay is its clock, so it stands still in a pause.
    const shake = effects.shake > 0.02 ? effects.shake : 0;
    const phase = 7 * Math.log(shake || 1);
    const { x, y, scale } = viewport.zoom;
    // A shake that stands still would put a magnified court far out of line with its overlays.
    const distance = scale > 1 ? 0 : SHAKE_DISTANCE * shake;
    renderer.draw(frame, x + distance * Math.cos(phase), y + distance * Math.sin(1.3 * phase));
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
