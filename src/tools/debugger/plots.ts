import { type FieldAddress, readerOf } from "../../ecs/inspect";
import { trace } from "../../match/history/why";
import type { Recording } from "../../match/recording";
import type { Work } from "../../match/work";
import { BackgroundTask } from "../../page/shell/background-task";
import type { Point } from "../../page/ui/court/drag";
import { onDrag } from "../../page/ui/court/drag";
import { element, setText } from "../../page/ui/dom";
import { clamp } from "../../sim/court";
import type { DebuggerContext, Pane } from "./context";
import { describeValue } from "./explain";
import { Series } from "./series";
import { button, nameOfField } from "./widgets";

const WIDTH = 900;
const HEIGHT = 44;

/** The pinned fields, each as a strip above the timeline and on its scale. */
export class Plots implements Pane {
  readonly element = element("div", { id: "plots" });
  private readonly plots = new Map<FieldAddress, Plot>();

  constructor(private readonly context: DebuggerContext) {}

  advance(): void {
    for (const plot of this.plots.values()) plot.advance();
  }

  refresh(): void {
    const { pins } = this.context.state;
    for (const [pin, plot] of this.plots) {
      if (pins.includes(pin)) continue;
      plot.element.remove();
      this.plots.delete(pin);
    }
    for (const pin of pins) {
      const plot = this.plots.get(pin) ?? new Plot(this.context, pin);
      if (!this.plots.has(pin)) this.element.append(plot.element);
      this.plots.set(pin, plot);
      plot.refresh();
    }
  }
}

class Plot {
  readonly element: HTMLElement;
  private readonly canvas = element("canvas", { width: WIDTH, height: HEIGHT });
  private readonly label = element("span");
  private readonly needle = element("i");
  private readonly tracing = new BackgroundTask<void>();
  private series = new Series(0);
  private recording: Recording | undefined;
  private cutsSeen = 0;
  private wanted = 0;
  private range = "";

  constructor(
    private readonly context: DebuggerContext,
    private readonly pin: FieldAddress,
  ) {
    const { page, state } = context;
    const unpin = (): unknown => state.pins.splice(state.pins.indexOf(pin), 1);
    const close = button(context, "×", unpin, `Unpin ${nameOfField(page.session.world, pin)}`);
    this.element = element("div", { className: "plot" }, this.canvas, this.needle, element("p", {}, close, this.label));
    const seek = ({ clientX }: Point): Promise<void> => context.change(() => this.seek(clientX));
    this.canvas.onclick = seek;
    onDrag(this.canvas, () => {
      const { tick } = page.session.world;
      return { move: seek, cancel: (): unknown => context.change(() => page.session.seek(tick)) };
    });
  }

  advance(): void {
    const { session } = this.context.page;
    const { match } = session;
    const { recording } = match;
    if (!session.allows("rewind") || this.pin.id >= match.world.capacity) return;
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

  refresh(): void {
    const { match } = this.context.page.session;
    const { world, recording, firstTick } = match;
    if (this.tracing.isBusy) this.paint();
    else this.wanted = recording.length;
    const now = this.pin.id < world.capacity ? readerOf(world, this.pin)() : null;
    setText(this.label, `${nameOfField(world, this.pin)} = ${describeValue(world, this.pin, now)}${this.range}`);
    this.needle.style.left = `${(100 * (world.tick - firstTick)) / (recording.length - firstTick || 1)}%`;
  }

  private seek(clientX: number): Promise<void> {
    const { session } = this.context.page;
    const { firstTick, recording } = session.match;
    const { left, width } = this.canvas.getBoundingClientRect();
    const tick = firstTick + Math.round(clamp((clientX - left) / width, 0, 1) * (recording.length - firstTick));
    session.freeze();
    return session.seek(tick);
  }

  private paint(): void {
    const context2d = this.canvas.getContext("2d");
    const { buckets, ticksEach, firstTick } = this.series;
    const values = buckets.flatMap((bucket) => bucket ?? []);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const say = (value: number): string => describeValue(this.context.page.session.world, this.pin, value);
    const step = (WIDTH * ticksEach) / ((this.recording?.length ?? 0) - firstTick || 1);
    this.range = values.length > 0 ? `, from ${say(low)} to ${say(high)}` : "";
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
