import "./timeline.css";
import type { Recording } from "../../match/recording";
import { TICKS_PER_SECOND } from "../../sim/court";
import { onAction } from "../ui/actions";
import { byId, element, setShown, setText } from "../ui/dom";
import { reportFailure } from "../ui/notices";
import { paintMarks } from "../ui/timeline-marks";
import { clockTime } from "../ui/wording";
import type { LongWork } from "./long-work";
import type { Navigation } from "./navigation";
import type { Session } from "./session";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8];
/** Next goal lands this long before one, so that it can be seen coming. */
const RUN_UP_TICKS = 2 * TICKS_PER_SECOND;
/** Painting the marks reads the whole recording, so a growing one is repainted only now and then. */
const REPAINT_SHARE = 1 / 300;

/** The bar under the court. It is the replay viewer, and the debugger's control of time. */
export class Timeline {
  private readonly root = byId("timeline");
  private readonly slider = byId<HTMLInputElement>("scrubber");
  private readonly speed = byId<HTMLSelectElement>("speed");
  private painted: { recording: Recording; length: number } | undefined;

  constructor(
    private readonly session: Session,
    navigation: Navigation,
    private readonly longWork: LongWork,
  ) {
    this.speed.append(...SPEEDS.map((speed) => element("option", { value: String(speed) }, `${speed}×`)));
    this.speed.addEventListener("input", () => session.clock.setSpeed(Number(this.speed.value)));
    this.slider.dataset.stride = String(TICKS_PER_SECOND);
    this.slider.addEventListener("input", () => {
      session.clock.freeze();
      this.seek(this.slider.valueAsNumber).catch(reportFailure);
    });
    onAction("toggle-time", async () => {
      const isAtEnd = session.role === "replay" && !session.match.isInThePast;
      if (isAtEnd) await this.seek(session.match.firstTick);
      if (isAtEnd || session.isPaused) navigation.resume();
      else session.clock.freeze();
    });
    onAction("next-goal", () => {
      const { recording, world } = session.match;
      const next = recording.ticksWith("goal").find((tick) => tick - RUN_UP_TICKS > world.tick);
      return this.seek(next === undefined ? recording.length : next - RUN_UP_TICKS);
    });
    this.refresh();
  }

  private refresh(): void {
    requestAnimationFrame(() => this.refresh());
    const { session, slider } = this;
    const isReplay = session.role === "replay";
    setShown(this.root, isReplay || (document.body.classList.contains("debugging") && !session.remote));
    if (this.root.hidden) return;
    const { recording, world, isInThePast, isOver } = session.match;
    slider.min = String(session.match.firstTick);
    slider.max = String(recording.length);
    // While a seek is under way the thumb shows where it is going.
    if (!this.longWork.isRunning) slider.valueAsNumber = world.tick;
    const time = `${clockTime(world.tick)} / ${clockTime(recording.length)}`;
    slider.setAttribute("aria-valuetext", time);
    setText(byId("time"), time);
    setText(byId("toggle-time"), session.isPaused || (isReplay && !isInThePast) ? "Play" : "Pause");
    if (this.speed.value !== String(session.clock.speed)) this.speed.value = String(session.clock.speed);
    setShown(byId("close-replay"), isReplay);
    setShown(byId("take-over"), isReplay || isInThePast);
    byId<HTMLButtonElement>("take-over").disabled = isOver;

    const growth = this.painted?.recording === recording ? Math.abs(recording.length - this.painted.length) : Infinity;
    if (growth <= recording.length * REPAINT_SHARE) return;
    this.painted = { recording, length: recording.length };
    paintMarks(byId<HTMLCanvasElement>("marks"), recording, session.match.firstTick);
  }

  private seek(tick: number): Promise<void> {
    return this.longWork.run("Seeking", this.session.seek(tick));
  }
}
