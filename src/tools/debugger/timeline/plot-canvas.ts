import type { RefObject } from "preact";
import type { FieldAddress } from "../../../ecs/inspect";
import { trace } from "../../../match/history/why";
import type { Recording } from "../../../match/recording/recording";
import type { Work } from "../../../match/work";
import { BackgroundTask } from "../../../page/shell/background-task";
import type { Session } from "../../../page/shell/session";
import { Series } from "./series";

export const WIDTH = 900;
export const HEIGHT = 44;

/** Traces one field through the match, a little in each frame, and paints it. */
export class PlotCanvas {
  /** The lowest and the highest value so far. */
  range: readonly [number, number] | undefined;
  private readonly tracing = new BackgroundTask<void>();
  private series = new Series(0);
  private recording: Recording | undefined;
  private cutsSeen = 0;
  private wanted = 0;

  constructor(
    private readonly session: Session,
    private readonly pin: FieldAddress,
    private readonly canvas: RefObject<HTMLCanvasElement | null>,
  ) {}

  advance(): void {
    const { session } = this;
    const { match } = session;
    const { recording } = match;
    // A seek that is under way has the world half-way.
    if (session.longWork.isRunning || !session.allows("rewind") || this.pin.id >= match.world.capacity) return;
    if (recording !== this.recording) {
      this.recording = recording;
      this.series = new Series(match.firstTick);
      this.cutsSeen = 0;
    }
    const { series, pin } = this;
    for (const tick of recording.cuts.slice(this.cutsSeen)) series.forgetFrom(Math.max(tick, match.firstTick));
    this.cutsSeen = recording.cuts.length;
    const start = (): Work<void> => {
      series.forgetFrom(recording.length);
      return trace(match, pin, [series.next, recording.length], (value) => series.add(value));
    };
    if (this.tracing.advance([recording, this.cutsSeen, this.wanted], start)) this.paint();
  }

  /** Paints what has been traced so far, or else asks for the ticks that have been played since. */
  catchUp(): void {
    if (this.tracing.isBusy) this.paint();
    else this.wanted = this.session.match.recording.length;
  }

  private paint(): void {
    const context2d = this.canvas.current?.getContext("2d");
    const { buckets, ticksEach, firstTick } = this.series;
    const values = buckets.flatMap((bucket) => bucket ?? []);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const step = (WIDTH * ticksEach) / ((this.recording?.length ?? 0) - firstTick || 1);
    this.range = values.length > 0 ? [low, high] : undefined;
    if (!context2d) return;
    context2d.clearRect(0, 0, WIDTH, HEIGHT);
    context2d.beginPath();
    for (const [index, bucket] of buckets.entries()) {
      for (const [end, value] of bucket?.entries() ?? []) {
        const y = HEIGHT - 3 - ((HEIGHT - 6) * (value - low)) / (high - low || 1);
        context2d[end === 0 && !buckets[index - 1] ? "moveTo" : "lineTo"](index * step, y);
      }
    }
    Object.assign(context2d, { strokeStyle: "#c8f560", lineWidth: 1.5 }).stroke();
  }
}
