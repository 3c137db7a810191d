import { type Watcher, watchTicks } from "../../../match/history/rerun";
import type { Match } from "../../../match/match";
import type { Work } from "../../../match/work";

/** Of each frame. */
const SLICE_MS = 5;

/** What is gathered from a stretch of the past. */
export interface Log extends Watcher {
  /** Drops what it has of this tick and later ones. Returns the tick that it must be shown next, which may be earlier. */
  forgetFrom(tick: number): number;
}

/** Keeps a log up to date with a match's recording, a little in each frame, as that grows or is cut. */
export class Scan<Kept extends Log> {
  log: Kept;
  /** The first tick that the log has not been shown. */
  next = 0;
  private source: { match: Match; from: number; cuts: number } | undefined;
  private work: Work<void> | undefined;

  constructor(private readonly create: (from: number) => Kept) {
    this.log = create(0);
  }

  /** Returns true if the log has changed. Another match or another first tick gets a new log. */
  advance(match: Match, from: number, to = match.recording.length, milliseconds = SLICE_MS): boolean {
    const { source } = this;
    const { cuts } = match.recording;
    const isSame = source?.match === match && source.from === from;
    const isStale = !isSame || source.cuts < cuts.length;
    if (!isSame) this.log = this.create(from);
    if (isStale) {
      const firstCut = isSame ? Math.min(...cuts.slice(source.cuts), this.next - 1) : from;
      this.restart(match, this.log.forgetFrom(Math.max(firstCut, from)));
    }
    this.source = { match, from, cuts: cuts.length };
    const { next, work } = this;
    const end = performance.now() + milliseconds;
    // Work that has thrown is done, and is not tried again.
    while (this.next <= to && performance.now() < end && !work?.next().done);
    return isStale || this.next !== next;
  }

  private restart(match: Match, from: number): void {
    const { log } = this;
    this.next = from;
    this.work = watchTicks(match, from, Infinity, {
      afterWrite: log.afterWrite?.bind(log),
      atTick: (world): void => {
        log.atTick?.(world);
        this.next++;
      },
    });
  }
}
