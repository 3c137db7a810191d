import { TICKS_PER_SECOND } from "../../sim/court";

/** A slow frame makes up for this much at most, so that a struggling machine slows down and doesn't skip. */
const MAX_SECONDS = 0.1;
/** After a longer gap the player wasn't watching, so no time has passed. */
const GAP_SECONDS = 0.5;

/** Turns the uneven time between frames into whole ticks. */
export class FixedStep {
  /** How far time has run past the last tick, as a share of a tick. */
  alpha = 0;

  ticksDue(seconds: number, speed: number): number {
    if (!(seconds > 0 && seconds < GAP_SECONDS)) return 0;
    const ticks = this.alpha + Math.min(seconds, MAX_SECONDS) * speed * TICKS_PER_SECOND;
    const whole = Math.floor(ticks);
    this.alpha = ticks - whole;
    return whole;
  }
}
