import type { MatchWorld } from "../assembly/assembly";
import { Match } from "../match";
import type { Work } from "../work";

/** Every question about the past is answered by playing it again on a copy, so nothing is logged in play. */

/** What looks on while a stretch of ticks is played again. */
export interface Watcher {
  /** At each tick of the stretch, both ends included, as a seek to it would leave the world. */
  atTick?(world: MatchWorld): void;
  /** After each thing that writes to the world. */
  afterWrite?(copy: Match): void;
}

/** Kept between questions, since making a world costs more than most answers. */
const idleCopies = new WeakMap<Match, Match>();

/** Runs the work on a read-only copy of the match, which the work must first rewind. */
export function* rerun<Result>(match: Match, start: (copy: Match) => Work<Result>): Work<Result> {
  const copy = idleCopies.get(match) ?? new Match(match.recording, match.keyframes, true);
  idleCopies.delete(match);
  const { cuts } = match.recording;
  const cutCount = cuts.length;
  const work = start(copy);
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) {
      // Work that has thrown or been cancelled may have left anything in its copy, so that one is not kept.
      copy.afterWrite = undefined;
      idleCopies.set(match, copy);
      return step.value;
    }
    yield step.value;
    if (cuts.length !== cutCount) throw new Error("The match was changed while its history was being read.");
  }
}

export function discardCopy(match: Match): void {
  idleCopies.delete(match);
}

/** Plays the ticks from one to another for a watcher. It yields after each `atTick`, and as it makes its way to the first. */
export function watchTicks(match: Match, from: number, to: number, watcher: Watcher): Work<void> {
  return rerun(match, function* (copy) {
    const { world } = copy;
    copy.rewind(from);
    for (const _ of copy.playTo(from)) yield 0;
    copy.afterWrite = watcher.afterWrite?.bind(watcher, copy);
    for (; ; copy.step()) {
      watcher.atTick?.(world);
      if (world.tick >= to) return;
      yield (world.tick - from) / (to - from);
    }
  });
}
