import { isAimedAt, TEXT_FIELDS } from "../../page/controls/shortcut";
import { WHOLE_COURT } from "../../page/ui/court/court-layout";
import { onDrag } from "../../page/ui/court/drag";
import { byId } from "../../page/ui/dom";
import type { Timeline } from "../../screens/timeline";
import type { DebuggerContext } from "./context";
import { CourtZoom } from "./court/court-zoom";
import { spanAround, TimeZoom } from "./timeline/time-zoom";

/** Of a key or a button. */
export const ZOOM_STEP = 2;
const KEY_FACTORS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };
const KEY_PANS: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** How far a wheel turns to double the size. A trackpad's pinch comes as a wheel with Ctrl, in far smaller steps. */
const PIXELS_TO_DOUBLE = { wheel: 240, pinch: 60 };
const PIXELS_PER_LINE = 40;

/** Gives the wheel and the keys to the court's zoom and the timeline's, and shows both for as long as time stands still. */
export class Zooming {
  readonly court: CourtZoom;
  readonly time: TimeZoom;
  private lastTick = 0;

  constructor(
    private readonly context: DebuggerContext,
    private readonly timeline: Timeline,
  ) {
    this.court = new CourtZoom(context);
    this.time = new TimeZoom(context);
    const bar = byId("timeline");
    for (const target of [byId("court"), bar]) target.addEventListener("wheel", this.turnWheel, { passive: false });
    // After the game's own shortcuts, and before a field stops the key.
    document.addEventListener("keydown", this.pressKey, { capture: true });
    onDrag(bar, ({ target, pointerType }) => {
      const isOnSlider = target instanceof Element && target.id === "scrubber";
      return isOnSlider && pointerType === "touch" && context.state.isOpen ? this.time.drag(target) : undefined;
    });
  }

  get isPossible(): boolean {
    const { page, state } = this.context;
    const { session } = page;
    return state.isOpen && session.allows("rewind") && (session.isPaused || session.scene.hasEnded);
  }

  reset(): void {
    this.context.choose({ zoom: undefined, span: undefined });
  }

  /** Brings the picture into line with the state. The timeline follows a tick that has moved out of it. */
  apply(): void {
    const { page, state } = this.context;
    const { match, longWork } = page.session;
    if (!this.isPossible) state.zoom = state.span = undefined;
    if (state.span && !longWork.isRunning) {
      const [[from, to], { tick }] = [state.span, match.world];
      const hasLeft = tick !== this.lastTick && (tick < from || tick > to);
      if (hasLeft || to > match.recording.length) state.span = spanAround(match, tick, 0.5, to - from);
    }
    if (!longWork.isRunning) this.lastTick = match.world.tick;
    page.layout.zoomTo(state.zoom ?? WHOLE_COURT);
    this.timeline.zoomed = state.span;
  }

  private readonly turnWheel = (event: WheelEvent): void => {
    const target = event.target as Element;
    const strip = target.closest("#track, .plot canvas");
    if (!this.isPossible || (!strip && !target.closest("#court"))) return;
    event.preventDefault();
    const [across, down] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? PIXELS_PER_LINE : 1));
    const factor = 2 ** (-down / PIXELS_TO_DOUBLE[event.ctrlKey ? "pinch" : "wheel"]);
    if (!strip) this.court.zoomBy(factor, event);
    else if (event.shiftKey || Math.abs(across) > Math.abs(down)) this.time.pan((across || down) / strip.clientWidth);
    else this.time.zoomBy(factor, [strip, event]);
  };

  private readonly pressKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const isTaken = ctrlKey || metaKey || altKey || isAimedAt(event, `select, ${TEXT_FIELDS}, .screen *`);
    if (!this.isPossible || isTaken) return;
    if (key === "0") this.reset();
    else if (key in KEY_FACTORS) (isAimedAt(event, "#scrubber") ? this.time : this.court).zoomBy(KEY_FACTORS[key]);
    else if (key in KEY_PANS && this.context.state.zoom && !isAimedAt(event, "[type=range], [data-arrows]"))
      this.court.pan(...KEY_PANS[key]);
  };
}
