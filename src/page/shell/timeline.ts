import { clockTime } from "../../kit/helpers";
import { isPlayed } from "../../sim/state";
import { runAction } from "../ui/actions";
import type { Systems } from "./systems";
import "./timeline.css";
import type { Recording } from "../../match/recording";
import { RIGHT, TICKS_PER_SECOND } from "../../sim/court";
import { onAction } from "../ui/actions";
import { byId, element, setShown, setText } from "../ui/dom";
import { reportFailure } from "../ui/notices";
import type { Session } from "./session";
import { paintMarks } from "./timeline-marks";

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

  /** Set by the debugger, which has the timeline in any scene that can be rewound. */
  isWanted = false;

  constructor(
    private readonly session: Session,
    systems: Systems,
  ) {
    this.speed.append(...SPEEDS.map((speed) => element("option", { value: String(speed) }, `${speed}×`)));
    this.speed.addEventListener("input", () => session.clock.setSpeed(Number(this.speed.value)));
    this.slider.dataset.stride = String(TICKS_PER_SECOND);
    this.slider.addEventListener("input", () => {
      session.clock.freeze();
      session.seek(this.slider.valueAsNumber).catch(reportFailure);
    });
    onAction("toggle-time", async () => {
      const { isAtEnd } = this;
      if (isAtEnd) await session.seek(session.match.firstTick);
      if (isAtEnd || session.isPaused) await runAction("resume");
      else session.clock.freeze();
    });
    onAction("next-goal", () => {
      const { recording, world } = session.match;
      const next = recording
        .ticksWith(isPlayed(world, RIGHT) ? "goal" : "ballServed")
        .find((tick) => tick - RUN_UP_TICKS > world.tick);
      return session.seek(next === undefined ? recording.length : next - RUN_UP_TICKS);
    });
    systems.presented.listen(() => this.refresh());
  }

  private get isAtEnd(): boolean {
    return this.session.scene.hasTimeline === true && !this.session.match.isInThePast;
  }

  private refresh(): void {
    const { session, slider } = this;
    const { hasTimeline = false } = session.scene;
    setShown(this.root, hasTimeline || (this.isWanted && session.allows("rewind")));
    if (this.root.hidden) return;
    const { recording, world, isInThePast, isOver } = session.match;
    slider.min = String(session.match.firstTick);
    slider.max = String(recording.length);
    // While a seek is under way the thumb shows where it is going.
    if (!session.longWork.isRunning) slider.valueAsNumber = world.tick;
    const time = `${clockTime(world.tick)} / ${clockTime(recording.length)}`;
    slider.setAttribute("aria-valuetext", time);
    setText(byId("time"), time);
    setText(byId("toggle-time"), session.isPaused || this.isAtEnd ? "Play" : "Pause");
    if (this.speed.value !== String(session.clock.speed)) this.speed.value = String(session.clock.speed);
    setText(byId("next-goal"), isPlayed(world, RIGHT) ? "Next goal" : "Next ball");
    setShown(byId("close-replay"), hasTimeline);
    setShown(byId("take-over"), hasTimeline || isInThePast);
    byId<HTMLButtonElement>("take-over").disabled = isOver;

    const growth = this.painted?.recording === recording ? Math.abs(recording.length - this.painted.length) : Infinity;
    if (growth <= recording.length * REPAINT_SHARE) return;
    this.painted = { recording, length: recording.length };
    paintMarks(byId<HTMLCanvasElement>("marks"), recording, session.match.firstTick);
  }
}
