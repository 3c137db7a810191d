import { REPORT } from "../match/formats/protocol";
import { TICKS_PER_HASH } from "../match/recording";
import { opponentOf, SIDES, type Side, TICKS_PER_SECOND } from "../sim/court";
import { SILENCE_SECONDS } from "./limits";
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

  protected afterTick(): void {
    const oldest = this.tick - SILENCE_SECONDS * TICKS_PER_SECOND;
    if (this.newest.some(({ tick }) => tick < oldest)) this.dispute = "silent";
  }
}
