import { HALF_HEIGHT, HALF_WIDTH, NOBODY, RIGHT } from "../../../sim/court";
import type { Viewport, Zoom } from "../../render/gpu/renderer";
import { byId } from "../dom";

/** A window this narrow is a phone's, whatever it says about its pointer. */
const PHONE_WIDTH = 600;
/** 4K. Past that, or past a pixel ratio of 4, a report is more likely nonsense than a display. */
const MAX_PIXELS = 3840;

export const WHOLE_COURT: Zoom = { x: 0, y: 0, scale: 1 };

/** Fits the court into the space that it has, and maps between the window and the court. */
export class CourtLayout {
  /** The court's quarter turns, anticlockwise: 0, or whichever puts the player at the bottom. */
  turn = 0;
  private playerSide = 0;
  private ratio = 0;
  private viewport: Viewport = { width: 1, height: 1, turn: 0, zoom: WHOLE_COURT };
  private readonly space = byId("space");
  private readonly court = byId("court");

  constructor() {
    addEventListener("resize", () => this.fit());
    if ("ResizeObserver" in window) new ResizeObserver(() => this.fit()).observe(this.space);
    this.fit();
  }

  /** On an upright phone. With NOBODY, the court doesn't turn. */
  putAtBottom(side: number): void {
    if (side === this.playerSide) return;
    this.playerSide = side;
    this.fit();
  }

  zoomTo(zoom: Zoom): void {
    if (zoom !== this.viewport.zoom) this.viewport = { ...this.viewport, zoom };
  }

  /** The same object until something changes. */
  measure(): Viewport {
    // Moving to another display changes the ratio with no resize event.
    if (pixelRatio() !== this.ratio) this.fit();
    return this.viewport;
  }

  toCourt(clientX: number, clientY: number): { x: number; y: number } {
    const { left, top, width, height } = this.court.getBoundingClientRect();
    const across = (2 * (clientX - left)) / width - 1;
    const up = 1 - (2 * (clientY - top)) / height;
    const [along, aside] = this.turn === 0 ? [across, up] : [this.turn * up, -this.turn * across];
    const { x, y, scale } = this.viewport.zoom;
    return { x: x + (along * HALF_WIDTH) / scale, y: y + (aside * HALF_HEIGHT) / scale };
  }

  private fit(): void {
    const space = this.space.getBoundingClientRect();
    const isPhone = innerWidth <= PHONE_WIDTH || matchMedia("(pointer: coarse)").matches;
    const isUpright = isPhone && space.height > space.width && this.playerSide !== NOBODY;
    this.turn = !isUpright ? 0 : this.playerSide === RIGHT ? -1 : 1;
    this.ratio = pixelRatio();
    const [across, down] = isUpright ? [HALF_HEIGHT, HALF_WIDTH] : [HALF_WIDTH, HALF_HEIGHT];
    const scale = Math.min(space.width / across, space.height / down) * this.ratio;
    const [width, height] = [across, down].map((length) => Math.max(Math.round(length * scale), 1));

    // On whole device pixels, or the browser would resample the picture and blur it.
    const toCss = (pixels: number): string => `${Math.round(pixels) / this.ratio}px`;
    const left = toCss((space.width * this.ratio - width) / 2);
    const top = toCss((space.height * this.ratio - height) / 2);
    Object.assign(this.court.style, { left, top, width: toCss(width), height: toCss(height) });
    document.body.style.setProperty("--court-top", top);
    document.body.dataset.turn = String(this.turn);
    document.body.style.setProperty("--unit", `${scale / this.ratio / 2}px`);

    const shrink = Math.min(MAX_PIXELS / Math.max(width, height), 1);
    const viewport = {
      ...this.viewport,
      width: Math.round(width * shrink),
      height: Math.round(height * shrink),
      turn: this.turn,
    };
    if (JSON.stringify(viewport) !== JSON.stringify(this.viewport)) this.viewport = viewport;
  }
}

function pixelRatio(): number {
  return devicePixelRatio > 0.1 ? Math.min(devicePixelRatio, 4) : 1;
}
