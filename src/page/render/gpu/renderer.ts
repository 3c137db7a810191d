import { Color, OrthographicCamera, Scene, SRGBColorSpace, WebGLRenderer } from "three";
import { HALF_HEIGHT, HALF_WIDTH } from "../../../sim/court";
import type { Theme } from "../themes";
import type { Icons } from "./atlas";
import { Crowd } from "./crowd";
import { Glyphs } from "./glyphs";
import { Shapes } from "./shapes";

/** The canvas's size in device pixels, and the court's quarter turns on it, anticlockwise. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly turn: number;
}

/** The only way in to three.js. It knows nothing of the game: it is filled with quads, and draws them. */
export class Renderer {
  readonly glyphs = new Glyphs();
  readonly shapes = new Shapes();
  readonly crowd = new Crowd();
  private readonly three: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly background = new Color();
  private fitted: { viewport: Viewport; theme: Theme; icons: string } | undefined;
  private isStale = true;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.three = new WebGLRenderer({ canvas, context, depth: false });
    this.three.sortObjects = false;
    this.scene.background = this.background;
    this.scene.add(this.glyphs.mesh, this.crowd.mesh, this.shapes.mesh);
    this.camera.position.z = 1;
    const refit = (): void => {
      this.fitted = undefined;
    };
    canvas.addEventListener("webglcontextrestored", refit);
    // The digits may have been painted in a fallback font.
    document.fonts?.load("600 1px Oxanium").then(refit, refit);
  }

  fit(viewport: Viewport, theme: Theme, icons: Icons): void {
    const listed = Object.entries(icons).join();
    if (this.fitted?.viewport === viewport && this.fitted.theme === theme && this.fitted.icons === listed) return;
    const { width, height, turn } = viewport;
    const [right, top] = turn === 0 ? [HALF_WIDTH, HALF_HEIGHT] : [HALF_HEIGHT, HALF_WIDTH];
    this.fitted = { viewport, theme, icons: listed };
    this.isStale = true;
    this.three.setSize(width, height, false);
    this.background.setRGB(...theme.court, SRGBColorSpace);
    Object.assign(this.camera, { left: -right, right, top, bottom: -top }).updateProjectionMatrix();
    this.camera.rotation.z = (-turn * Math.PI) / 2;
    this.shapes.unitsPerPixel = this.crowd.unitsPerPixel = (2 * right) / width;
    this.glyphs.reading = turn === 0 ? { x: 1, y: 0 } : { x: 0, y: -turn };
    this.glyphs.repaint(width / (2 * right), theme.isRetro, icons);
  }

  /** Draws what has been filled in, seen from this point, unless that is the picture that is already there. */
  draw(x: number, y: number): void {
    const { position } = this.camera;
    const changes = [this.glyphs.flush(), this.shapes.flush(), this.crowd.flush(), x !== position.x, y !== position.y];
    if (!this.isStale && !changes.includes(true)) return;
    this.isStale = false;
    position.set(x, y, 1);
    this.three.render(this.scene, this.camera);
  }
}

// This is a script of its own, so that the title needn't wait for three.js. Behind an import() it would be 9 KB larger.
window.PongRenderer = Renderer;
dispatchEvent(new Event("pong-renderer"));

declare global {
  interface Window {
    PongRenderer?: typeof Renderer;
  }
}
