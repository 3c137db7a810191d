import { createRef, type JSX, type Ref } from "preact";
import { clockTime } from "../kit/helpers";
import type { Page } from "../page/shell/page";
import { byId } from "../page/ui/dom";
import { attempt } from "../page/ui/notices";
import { rendererOf } from "../page/ui/rendering";
import { clamp, RIGHT, TICKS_PER_SECOND } from "../sim/court";
import { isPlayed } from "../sim/state";
import { Button } from "./parts/button";
import { paintMarks, type Span } from "./parts/timeline-marks";
import "./timeline.css";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8];
/** Next goal lands this long before one, so that it can be seen coming. */
const RUN_UP_TICKS = 2 * TICKS_PER_SECOND;
/** Painting the marks reads the whole recording, so a growing one is repainted only now and then. */
const REPAINT_SHARE = 1 / 300;
/** In play, and no sooner than this: a crowd of balls leaves a mark in every column. */
const REPAINT_MS = 400;
/** In seconds. With Shift, the slider's own step of one tick stands. */
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

interface TimelineHandlers {
  onToggle(): unknown;
  onTakeOver(): unknown;
  onClose(): unknown;
}

/** The bar under the court. It is the replay viewer, and the debugger's control of time. */
export class Timeline {
  /** Set by the debugger, which has the timeline in any scene that can be rewound. */
  isWanted = false;
  /** Set by the debugger, to show only a part of the match. */
  zoomed: Span | undefined;
  private readonly root = byId("timeline");
  private readonly show = rendererOf(Controls, byId("timeline-controls"));
  private readonly marks = createRef<HTMLCanvasElement>();
  private readonly slider = createRef<HTMLInputElement>();
  private readonly time = createRef<HTMLParagraphElement>();
  private shownTime = "";
  private painted: { inputs: readonly unknown[]; length: number; at: number } | undefined;

  constructor(
    private readonly page: Pick<Page, "session" | "systems">,
    private readonly handlers: TimelineHandlers,
  ) {
    page.systems.presented.listen(() => this.refresh());
  }

  get span(): Span {
    const { firstTick, recording } = this.page.session.match;
    return this.zoomed ?? [firstTick, recording.length];
  }

  /** By seconds, and on past the end of a part that is shown. */
  private readonly skip = (seconds: number): Promise<void> => {
    const { match, longWork } = this.page.session;
    const from = (longWork.isRunning && this.slider.current?.valueAsNumber) || match.world.tick;
    const tick = clamp(from + seconds * TICKS_PER_SECOND, match.firstTick, match.recording.length);
    if (this.slider.current) this.slider.current.valueAsNumber = tick;
    return this.seek(tick);
  };

  private readonly seek = (tick: number): Promise<void> => {
    this.page.session.clock.freeze();
    return attempt(() => this.page.session.seek(tick));
  };

  private readonly nextGoal = (): Promise<void> => {
    const { recording, world } = this.page.session.match;
    const next = recording
      .ticksWith(isPlayed(world, RIGHT) ? "goal" : "ballServed")
      .find((tick) => tick - RUN_UP_TICKS > world.tick);
    return this.page.session.seek(next === undefined ? recording.length : next - RUN_UP_TICKS);
  };

  private readonly setSpeed = (speed: number): void => this.page.session.clock.setSpeed(speed);

  private refresh(): void {
    const { session } = this.page;
    const isViewer = session.scene.name === "replay";
    this.root.toggleAttribute("hidden", !isViewer && !(this.isWanted && session.allows("rewind")));
    if (this.root.hidden) return;
    const { world, isInThePast, isOver } = session.match;
    this.show({
      ...this.handlers,
      isViewer,
      isStill: session.isPaused || (isViewer && !isInThePast),
      hasGoals: isPlayed(world, RIGHT),
      takeOver: !isViewer && !isInThePast ? "hidden" : isOver ? "disabled" : "enabled",
      speed: session.clock.speed,
      marks: this.marks,
      slider: this.slider,
      time: this.time,
      onSeek: this.seek,
      onSkip: this.skip,
      onNextGoal: this.nextGoal,
      onSpeed: this.setSpeed,
    });
    this.showTime();
  }

  /** This changes in each frame, so it is written straight to the page. */
  private showTime(): void {
    const { session } = this.page;
    const { recording, world } = session.match;
    const [from, to] = this.span;
    const [slider, clock, marks] = [this.slider.current, this.time.current, this.marks.current];
    if (!slider || !clock || !marks) return;
    if (slider.min !== String(from) || slider.max !== String(to)) Object.assign(slider, { min: from, max: to });
    slider.classList.toggle("elsewhere", world.tick < from || world.tick > to);
    // While a seek is under way the thumb shows where it is going.
    if (!session.longWork.isRunning && slider.valueAsNumber !== world.tick) slider.valueAsNumber = world.tick;
    const time = `${clockTime(world.tick)} / ${clockTime(recording.length)}`;
    if (time !== this.shownTime) clock.textContent = this.shownTime = time;
    // A screen reader says each new value of the control that has the focus.
    const isQuiet = session.isPaused || slider !== document.activeElement;
    if (isQuiet && slider.getAttribute("aria-valuetext") !== time) slider.setAttribute("aria-valuetext", time);

    const { painted } = this;
    const now = performance.now();
    const inputs = [recording, this.zoomed, session.found];
    if (painted?.inputs.every((input, at) => input === inputs[at])) {
      const hasGrown = Math.abs(recording.length - painted.length) > recording.length * REPAINT_SHARE;
      if (!hasGrown || (!session.isPaused && now - painted.at < REPAINT_MS)) return;
    }
    this.painted = { inputs, length: recording.length, at: now };
    paintMarks(marks, recording, [from, to], session.found);
  }
}

interface ControlsProps extends TimelineHandlers {
  readonly isViewer: boolean;
  readonly isStill: boolean;
  readonly hasGoals: boolean;
  readonly takeOver: "hidden" | "disabled" | "enabled";
  readonly speed: number;
  readonly marks: Ref<HTMLCanvasElement>;
  readonly slider: Ref<HTMLInputElement>;
  readonly time: Ref<HTMLParagraphElement>;
  onSeek(tick: number): unknown;
  onSkip(seconds: number): unknown;
  onNextGoal(): unknown;
  onSpeed(speed: number): void;
}

function Controls(props: ControlsProps): JSX.Element {
  function step(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS) || event.shiftKey || event.altKey) return;
    event.preventDefault();
    props.onSkip(KEY_STEPS[event.key]);
  }
  return (
    <>
      <div id="track">
        <canvas ref={props.marks} id="marks" width={1600} height={56} />
        <input
          ref={props.slider}
          id="scrubber"
          type="range"
          aria-label="Position in the match"
          data-stride={TICKS_PER_SECOND}
          onKeyDown={step}
          onInput={(event) => props.onSeek(event.currentTarget.valueAsNumber)}
        />
      </div>
      <Button id="toggle-time" data-first onPress={props.onToggle}>
        {props.isStill ? "Play" : "Pause"}
      </Button>
      <Button id="next-goal" onPress={props.onNextGoal}>
        {props.hasGoals ? "Next goal" : "Next ball"}
      </Button>
      <select
        id="speed"
        aria-label="Speed"
        value={props.speed}
        onInput={(event) => props.onSpeed(Number(event.currentTarget.value))}
      >
        {SPEEDS.map((speed) => (
          <option value={speed}>{`${speed}×`}</option>
        ))}
      </select>
      <p ref={props.time} id="time" />
      {props.takeOver !== "hidden" && (
        <Button id="take-over" disabled={props.takeOver === "disabled"} onPress={props.onTakeOver}>
          Take over from here
        </Button>
      )}
      {props.isViewer && (
        <Button id="close-replay" onPress={props.onClose}>
          Close
        </Button>
      )}
    </>
  );
}
