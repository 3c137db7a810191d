import { Color, OrthographicCamera, SRGBColorSpace, Scene as ThreeScene, WebGLRenderer } from "three";
import type { Frame } from "../match/frame";
import { HALF_HEIGHT, HALF_WIDTH } from "../sim/court";
import { drawCourt } from "./draw-court";
import { drawEffects } from "./draw-effects";
import { drawLooks } from "./draw-looks";
import type { Effects } from "./effects";
import { Glyphs } from "./glyphs";
import { Shapes } from "./shapes";
import type { Theme } from "./themes";

/** The canvas's size in device pixels, and the court's quarter turns on it, anticlockwise. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly turn: number;
}

const SHAKE_DISTANCE = 6;

/** Draws a frame in two calls: the glyphs, then every shape. This is the only way in to three.js. */
export class Renderer {
  private readonly three: WebGLRenderer;
  private readonly stage = new ThreeScene();
  private readonly camera = new OrthographicCamera();
  private readonly shapes = new Shapes();
  private readonly glyphs = new Glyphs();
  private readonly background = new Color();
  private fitted: { viewport: Viewport; theme: Theme } | undefined;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.three = new WebGLRenderer({ canvas, context, depth: false });
    this.three.sortObjects = false;
    this.stage.background = this.background;
    this.stage.add(this.glyphs.mesh, this.shapes.mesh);
    this.camera.position.z = 1;
    // The digits may have been painted in a fallback font.
    const repaint = (): void => {
      this.fitted = undefined;
    };
    document.fonts?.load("600 1px Oxanium").then(repaint, repaint);
  }

  draw(frame: Frame, viewport: Viewport, theme: Theme, effects: Effects): void {
    if (this.fitted?.viewport !== viewport || this.fitted.theme !== theme) this.fit(viewport, theme);
    const { shapes, glyphs, camera } = this;
    const scene = { frame, theme, effects, shapes, glyphs };
    drawCourt(scene);
    drawEffects(scene);
    drawLooks(scene);
    shapes.flush();
    glyphs.flush();

    // The shake's own decay is its clock, so it stands still in a pause.
    const shake = effects.shake > 0.02 ? effects.shake : 0;
    const phase = 7 * Math.log(shake || 1);
    camera.position.x = SHAKE_DISTANCE * shake * Math.cos(phase);
    camera.position.y = SHAKE_DISTANCE * shake * Math.sin(1.3 * phase);
    this.three.render(this.stage, camera);
  }

  private fit(viewport: Viewport, theme: Theme): void {
    const { width, height, turn } = viewport;
    const [right, top] = turn === 0 ? [HALF_WIDTH, HALF_HEIGHT] : [HALF_HEIGHT, HALF_WIDTH];
    this.fitted = { viewport, theme };
    this.three.setSize(width, height, false);
    this.background.setRGB(...theme.court, SRGBColorSpace);
    Object.assign(this.camera, { left: -right, right, top, bottom: -top }).updateProjectionMatrix();
    this.camera.rotation.z = (-turn * Math.PI) / 2;
    this.shapes.unitsPerPixel = (2 * right) / width;
    this.glyphs.reading = turn === 0 ? { x: 1, y: 0 } : { x: 0, y: -turn };
    this.glyphs.repaint(width / (2 * right), theme.isRetro);
  }
}
