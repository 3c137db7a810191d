import { clamp } from "../../sim/court";
import { FixedStep } from "./fixed-step";

/** Time to find the ball when a match is picked up in mid-rally. */
const RESUME_DELAY_SECONDS = 1.2;

/** The one owner of whether time passes in a local match, and how fast. */
export class Clock {
  private frozen = false;
  private holds = 0;
  private resumeDelay = 0;
  private rate = 1;
  private readonly step = new FixedStep();

  /** `hasMenu` says whether a menu covers the match, which then waits. */
  constructor(private readonly hasMenu: () => boolean) {}

  /** Stopped with no menu, by the console, the debugger or the replay viewer. */
  get isFrozen(): boolean {
    return this.frozen;
  }

  get isInMenu(): boolean {
    return this.hasMenu();
  }

  /** Stopped by a person, until they resume. */
  get isPaused(): boolean {
    return this.frozen || this.isInMenu;
  }

  get isRunning(): boolean {
    return !this.isPaused && this.holds === 0;
  }

  /** Running, and past any delay. */
  get isTicking(): boolean {
    return this.isRunning && this.resumeDelay === 0;
  }

  get speed(): number {
    return this.rate;
  }

  /** How far time has run past the last tick, as a share of a tick. */
  get alpha(): number {
    return this.step.alpha;
  }

  freeze(): void {
    this.frozen = true;
  }

  resume(): void {
    this.frozen = false;
  }

  /** For a match that has just come on screen. */
  restart(): void {
    this.resume();
    this.resumeDelay = 0;
  }

  /** A moment of stillness before play goes on. */
  delayResume(): void {
    this.resumeDelay = RESUME_DELAY_SECONDS;
  }

  setSpeed(speed: number): void {
    this.rate = speed;
  }

  /** Holds time still until the work has settled, whatever else resumes it. */
  async holdDuring<Result>(work: () => Promise<Result>): Promise<Result> {
    this.holds++;
    try {
      return await work();
    } finally {
      this.holds--;
    }
  }

  /** The ticks that this much real time has earned. `assist` is the slower game speed that a player may choose. */
  ticksDue(seconds: number, assist: number): number {
    if (this.isRunning) this.resumeDelay = Math.max(this.resumeDelay - clamp(seconds, 0, 0.1), 0);
    return this.isTicking ? this.step.ticksDue(seconds, this.rate * assist) : 0;
  }
}
