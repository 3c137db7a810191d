import type { InputAccessor } from "@colyseus/core";
import { type Input, REPORT, STEPS_PER_SECOND } from "../match/formats/protocol";
import { TICKS_PER_HASH } from "../match/recording/recording";
import { opponentOf, SIDES, type Side, TICKS_PER_SECOND } from "../sim/court";
import { MAX_LAG_SECONDS, SILENCE_SECONDS } from "./limits";
import { Relay } from "./relay";

interface Report {
  readonly tick: number;
  readonly isEnd: boolean;
  readonly text: string;
}

/** For a game with code, which the server never runs: both pages simulate the match, and their reports must agree. */
export class HashComparer extends Relay {
  private readonly newest: Report[] = SIDES.map(() => ({ tick: 0, isEnd: false, text: "" }));
  /** By tick, the first report of each second. */
  private readonly texts = new Map<number, string>();
  private stepsWaited = 0;

  get isOver(): boolean {
    return this.dispute !== "" || this.newest.every(({ isEnd }) => isEnd);
  }

  /** `text` fits REPORT. */
  hear(side: Side, text: string): void {
    const [, digits, end] = REPORT.exec(text) ?? [];
    const mine = { tick: Number(digits), isEnd: end === "1", text };
    const isDue = mine.isEnd || mine.tick % TICKS_PER_HASH === 0;
    // A report for a tick that has not been played is left over from the match before.
    if (this.isOver || !isDue || mine.tick > this.tick || mine.tick < this.newest[side].tick) return;
    if (!this.newest[side].isEnd) this.newest[side] = mine;
    const theirs = this.newest[opponentOf(side)];
    const first = this.texts.get(mine.tick) ?? text;
    const playsOn = (ended: Report, other: Report): boolean => ended.isEnd && other.tick > ended.tick;
    if (first !== text || playsOn(mine, theirs) || playsOn(theirs, mine)) this.dispute = "disagreed";
    this.texts.set(mine.tick, text);
  }

  /** The clock waits for a page that has fallen behind, so that a slow device makes the match slow and doesn't end it. */
  override step(inputs: readonly InputAccessor<Input>[]): void {
    const isWaiting = this.newest.some(({ tick }) => this.tick - tick > MAX_LAG_SECONDS * TICKS_PER_SECOND);
    this.stepsWaited = isWaiting ? this.stepsWaited + 1 : 0;
    if (this.stepsWaited > SILENCE_SECONDS * STEPS_PER_SECOND) this.dispute = "silent";
    if (isWaiting) for (const input of inputs) input.drain();
    else super.step(inputs);
  }
}
