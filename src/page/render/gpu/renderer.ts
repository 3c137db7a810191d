import { dequal } from "dequal/lite";
import { Color, OrthographicCamera, Scene, SRGBColorSpace, WebGLRenderer } from "three";
import { HALF_HEIGHT, HALF_WIDTH } from "../../../sim/court";
import type { Frame } from "../../frame";
import { MESH_SYSTEMS } from "../meshes/index";
import type { Theme } from "../themes";
import type { Icons } from "./atlas";
import { Crowd } from "./crowd";
import { Glyphs } from "./glyphs";
import { Shapes } from "./shapes";

/** Halfway to the camera's far plane, so that a mesh has room on both sides of the court. */
const CAMERA_Z = 1000;

/** The canvas's size in device pixels, and the court's quarter turns on it, anticlockwise. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly turn: number;
  readonly zoom: Zoom;
}

/** The point of the court that is in the middle of the picture, and how many times larger than usual all is. */
export interface Zoom {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** The three.js scene, in court units. The game fills two meshes of quads and one of points, and each mesh system adds its own objects. */
export class Renderer {
  readonly glyphs = new Glyphs();
  readonly shapes = new Shapes();
  readonly crowd = new Crowd();
  private readonly three: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly background = new Color();
  private readonly meshUpdates: ((frame: Frame) => void)[];
  /** What the canvas and the glyphs were last made for. */
  private fitted: readonly unknown[] | undefined;
  private isStale = true;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.three = new WebGLRenderer({ canvas, context, depth: false });
    this.three.sortObjects = false;
    this.scene.background = this.background;
    this.scene.add(this.glyphs.mesh, this.crowd.mesh, this.shapes.mesh);
    this.meshUpdates = MESH_SYSTEMS.map((start) => start(this.scene));
    const refit = (): void => {
      this.fitted = undefined;
    };
    canvas.addEventListener("webglcontextrestored", refit);
    // The digits may have been painted in a fallback font.
    document.fonts?.load("600 1px Oxanium").then(refit, refit);
  }

  fit({ width, height, turn, zoom }: Viewport, theme: Theme, icons: Icons): void {
    const { camera } = this;
    const [right, top] = turn === 0 ? [HALF_WIDTH, HALF_HEIGHT] : [HALF_HEIGHT, HALF_WIDTH];
    const wanted = [width, height, turn, theme, icons];
    const isFitted = dequal(wanted, this.fitted);
    if (isFitted && camera.zoom === zoom.scale) return;
    this.isStale = true;
    Object.assign(camera, { left: -right, right, top, bottom: -top, zoom: zoom.scale }).updateProjectionMatrix();
    this.shapes.unitsPerPixel = this.crowd.unitsPerPixel = (2 * right) / width / zoom.scale;
    if (isFitted) return;
    this.fitted = wanted;
    this.three.setSize(width, height, false);
    this.background.setRGB(...theme.court, SRGBColorSpace);
    camera.rotation.z = (-turn * Math.PI) / 2;
    this.glyphs.reading = turn === 0 ? { x: 1, y: 0 } : { x: 0, y: -turn };
    this.glyphs.repaint(width / (2 * right), theme.isRetro, icons);
  }

  /** Draws what has been filled in, seen from this point, unless that is the picture that is already there. */
  draw(frame: Frame, x: number, y: number): void {
    const { position } = this.camera;
    for (const update of this.meshUpdates) update(frame);
    // There is no telling when a mesh has changed: its texture may arrive in a pause.
    this.isStale ||= this.meshUpdates.length > 0;
    const changes = [this.glyphs.flush(), this.shapes.flush(), this.crowd.flush(), x !== position.x, y !== position.y];
    if (!this.isStale && !changes.includes(true)) return;
    this.isStale = false;
    position.set(x, y, CAMERA_Z);
    this.three.render(this.scene, this.camera);
  }
}
