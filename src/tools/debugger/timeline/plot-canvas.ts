import type { RefObject } from "preact";
import type { FieldAddress } from "../../../ecs/inspect";
import type { Match } from "../../../match/match";
import type { Span } from "../../../screens/parts/timeline-marks";
import { Scan } from "../probes/scan";
import { Series } from "./series";

export const WIDTH = 900;
export const HEIGHT = 44;
/** With this many pixels for each tick, each value gets a dot. */
const DOT_SPACING = 8;

/** Traces one field through the match, a little in each frame, and paints it. */
export class PlotCanvas {
  /** The lowest and the highest value that is shown. */
  range: readonly [number, number] | undefined;
  private readonly whole: Scan<Series>;
  /** The part that is shown, where the whole is too coarse for it. */
  private readonly detail: Scan<Series>;

  constructor(
    pin: FieldAddress,
    private readonly canvas: RefObject<HTMLCanvasElement | null>,
  ) {
    [this.whole, this.detail] = [0, 1].map(() => new Scan((from) => new Series(from, pin)));
  }

  /** Returns true if it has just caught up. */
  advance(match: Match, span: Span): boolean {
    const [scan, from, to] = this.needsDetail(span)
      ? [this.detail, ...span]
      : [this.whole, match.firstTick, match.recording.length];
    return scan.advance(match, from, to) && scan.next > to;
  }

  paint([from, to]: Span): void {
    const { whole, detail } = this;
    const hasDetail = this.needsDetail([from, to]) && detail.log.firstTick === from && detail.next > to;
    const { buckets, ticksEach, firstTick } = (hasDetail ? detail : whole).log;
    const [first, last] = [from, to].map((tick) => Math.max(Math.floor((tick - firstTick) / ticksEach), 0));
    const shown = buckets.slice(first, last + 1);
    const values = shown.flatMap((bucket) => bucket ?? []);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const step = WIDTH / (to - from || 1);
    const context2d = this.canvas.current?.getContext("2d");
    this.range = values.length > 0 ? [low, high] : undefined;
    if (!context2d) return;
    context2d.clearRect(0, 0, WIDTH, HEIGHT);
    Object.assign(context2d, { strokeStyle: "#c8f560", fillStyle: "#c8f560", lineWidth: 1.5 }).beginPath();
    for (const [index, bucket] of shown.entries()) {
      const x = (firstTick + (first + index) * ticksEach - from) * step;
      for (const [end, value] of bucket?.entries() ?? []) {
        const y = HEIGHT - 3 - ((HEIGHT - 6) * (value - low)) / (high - low || 1);
        context2d[end === 0 && !shown[index - 1] ? "moveTo" : "lineTo"](x, y);
        if (step >= DOT_SPACING) context2d.fillRect(x - 2, y - 2, 4, 4);
      }
    }
    context2d.stroke();
  }

  private needsDetail([from, to]: Span): boolean {
    return this.whole.log.ticksEach > Math.max((2 * (to - from)) / WIDTH, 1);
  }
}
