import type { Match } from "../../../match/match";
import { type Drag, middleOf, type Pinch, type Point } from "../../../page/ui/court/drag";
import type { Span } from "../../../screens/parts/timeline-marks";
import type { Timeline } from "../../../screens/timeline";
import { clamp } from "../../../sim/court";
import type { DebuggerContext } from "../context";

const MIN_TICKS = 8;

/** About this many ticks, with this one at that share of the way along, as far as the recording allows. Undefined for all of it. */
export function spanAround(
  { firstTick, recording }: Match,
  tick: number,
  share: number,
  ticks: number,
): Span | undefined {
  const length = Math.max(Math.round(ticks), MIN_TICKS);
  if (length >= recording.length - firstTick) return undefined;
  const from = clamp(Math.round(tick - share * length), firstTick, recording.length - length);
  return [from, from + length];
}

/** The ways to magnify the timeline and its plots, and to move along them. */
export class TimeZoom {
  constructor(
    private readonly context: DebuggerContext,
    private readonly timeline: Timeline,
  ) {}

  get span(): Span {
    return this.timeline.span;
  }

  private get match(): Match {
    return this.context.page.session.match;
  }

  /** About a point of a strip, or with none about the tick on screen. */
  zoomBy(factor: number, at?: [strip: Element, point: Point]): void {
    const [from, to] = this.span;
    // By at least a tick, or small turns of a wheel would be rounded away.
    const ticks = (factor > 1 ? Math.floor : Math.ceil)((to - from) / factor);
    const share = at ? shareOf(...at) : 0.5;
    this.show(at ? from + share * (to - from) : this.match.world.tick, share, ticks);
  }

  /** By a share of what is shown. */
  pan(share: number): void {
    const [from, to] = this.span;
    this.show(from + Math.sign(share) * Math.ceil(Math.abs(share) * (to - from)), 0, to - from);
  }

  /** Stops time at the tick under a point of a strip. */
  seek(strip: Element, point: Point): Promise<void> {
    const { page, change } = this.context;
    const [from, to] = this.span;
    return change(() => {
      page.session.freeze();
      return page.session.seek(Math.round(from + shareOf(strip, point) * (to - from)));
    });
  }

  /** One pointer seeks along a strip, and two zoom it. */
  drag(strip: Element): Drag {
    const { page, state, change, choose } = this.context;
    const [{ tick, cursor }, { span }] = [this.match.moment, state];
    const goBack = (): Promise<void> => change(() => page.session.seek(tick, cursor));
    return {
      move: (to): unknown => this.seek(strip, to),
      cancel(): void {
        choose({ span });
        goBack();
      },
      pinch: (first, second): Pinch => {
        page.session.freeze();
        // The first finger may have moved the slider.
        goBack();
        const [from, to] = this.span;
        const held = from + shareOf(strip, middleOf(first, second)) * (to - from);
        return (factor, _, middle): void => this.show(held, shareOf(strip, middle), (to - from) / factor);
      },
    };
  }

  private show(tick: number, share: number, ticks: number): void {
    this.context.choose({ span: spanAround(this.match, tick, share, ticks) });
  }
}

function shareOf(strip: Element, { clientX }: Point): number {
  const { left, width } = strip.getBoundingClientRect();
  return clamp((clientX - left) / width, 0, 1);
}
