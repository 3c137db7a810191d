import type { Viewport } from "../../../page/render/gpu/renderer";
import { HALF_HEIGHT, HALF_WIDTH } from "../../../sim/court";

/** Draws lines and labels in court units, on a canvas of its own over the court. A zoom makes them no thicker. */
export class OverlayCanvas {
  /** What was one unit long before the zoom, for what is to keep its size on the screen. */
  unit = 1;
  private turn = 0;

  constructor(private readonly context: CanvasRenderingContext2D) {}

  set colour(colour: string) {
    this.context.strokeStyle = this.context.fillStyle = colour;
  }

  clear({ width, height, turn, zoom }: Viewport): void {
    const { context } = this;
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    const scale = (zoom.scale * width) / (2 * (turn === 0 ? HALF_WIDTH : HALF_HEIGHT));
    this.turn = turn;
    this.unit = 1 / zoom.scale;
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.setTransform(scale, 0, 0, -scale, width / 2, height / 2);
    context.rotate((turn * Math.PI) / 2);
    context.translate(-zoom.x, -zoom.y);
    Object.assign(context, {
      lineWidth: 2 * this.unit,
      font: "600 20px Oxanium, sans-serif",
      textAlign: "center",
      textBaseline: "middle",
    });
  }

  line(fromX: number, fromY: number, toX: number, toY: number): void {
    this.context.beginPath();
    this.context.moveTo(fromX, fromY);
    this.context.lineTo(toX, toY);
    this.context.stroke();
  }

  arrow(fromX: number, fromY: number, toX: number, toY: number): void {
    if (fromX === toX && fromY === toY) return;
    const angle = Math.atan2(toY - fromY, toX - fromX);
    this.line(fromX, fromY, toX, toY);
    for (const barb of [angle - 0.45, angle + 0.45])
      this.line(toX, toY, toX - 12 * this.unit * Math.cos(barb), toY - 12 * this.unit * Math.sin(barb));
  }

  box(x: number, y: number, halfWidth: number, halfHeight: number, rounding: number): void {
    this.context.beginPath();
    this.context.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, rounding);
    this.context.stroke();
  }

  /** A path given as x, y, x, y: dotted, or dashed if it is an old one. */
  dots(points: readonly number[], isOld: boolean): void {
    const { context, unit } = this;
    context.save();
    Object.assign(context, { lineWidth: (isOld ? 3 : 5) * unit, lineCap: isOld ? "butt" : "round", globalAlpha: 0.8 });
    context.setLineDash(isOld ? [14 * unit, 10 * unit] : [0, 14 * unit]);
    context.beginPath();
    for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
    context.stroke();
    context.restore();
  }

  label(x: number, y: number, text: string): void {
    const { context } = this;
    context.save();
    context.translate(x, y);
    context.rotate((-this.turn * Math.PI) / 2);
    context.scale(this.unit, -this.unit);
    context.fillText(text, 0, 0);
    context.restore();
  }
}
