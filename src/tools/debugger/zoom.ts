import { isAimedAt, TEXT_FIELDS } from "../../page/controls/shortcut";
import { WHOLE_COURT } from "../../page/ui/court/court-layout";
import { onDrag } from "../../page/ui/court/drag";
import { byId } from "../../page/ui/dom";
import type { Timeline } from "../../screens/timeline";
import type { DebuggerContext } from "./context";
import { CourtZoom, centredOn } from "./court/court-zoom";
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
  private last = { tick: 0, showedSelected: false };

  constructor(
    private readonly context: DebuggerContext,
    private readonly timeline: Timeline,
  ) {
    this.court = new CourtZoom(context);
    this.time = new TimeZoom(context, timeline);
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

  /** Brings the picture into line with the state. */
  apply(): void {
    const { page, state } = this.context;
    if (!this.isPossible) state.zoom = state.span = undefined;
    if (!page.session.longWork.isRunning) this.followTime();
    page.layout.zoomTo(state.zoom ?? WHOLE_COURT);
    this.timeline.zoomed = state.span;
  }

  /** When time moves, the timeline keeps its tick in sight, and the court a selected entity that was. */
  private followTime(): void {
    const { page, state } = this.context;
    const { match } = page.session;
    const { tick } = match.world;
    const { court } = this;
    const hasMoved = tick !== this.last.tick;
    if (state.span) {
      const [from, to] = state.span;
      if ((hasMoved && (tick < from || tick > to)) || to > match.recording.length)
        state.span = spanAround(match, tick, 0.5, to - from);
    }
    if (state.zoom && hasMoved && this.last.showedSelected && !court.showsSelected)
      state.zoom = centredOn(court.selectedPlace ?? state.zoom, state.zoom.scale);
    this.last = { tick, showedSelected: court.showsSelected };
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
