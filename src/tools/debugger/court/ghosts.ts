import type { Change } from "../../../ecs/inspect";
import { AHEAD_TICKS, type BallPath, copyAt, firstDifference, followBalls } from "../../../match/history/futures";
import type { Match } from "../../../match/match";
import { BackgroundTask } from "../../../page/shell/background-task";
import { clamp, TICKS_PER_SECOND } from "../../../sim/court";
import type { DebuggerContext } from "../context";
import type { OverlayCanvas } from "./overlay-canvas";

/** How far past a branch the old future is followed. */
const FORMER_TICKS = 60 * TICKS_PER_SECOND;

/** Of each frame. Time stands still, and this is the path that someone is waiting for. */
const AHEAD_MS = 200;

export interface Difference extends Change {
  readonly tick: number;
}

/** Where the balls will go, and where they went before a branch or a change of code. */
export class Ghosts {
  /** Set by live code, for the match that it has run again. */
  fromOldCode: { match: Match; paths: BallPath[] } | undefined;
  private readonly ahead = new BackgroundTask<BallPath[]>();
  private readonly former = new BackgroundTask<BallPath[]>();
  readonly difference = new BackgroundTask<Difference | null>();

  constructor(private readonly context: DebuggerContext) {}

  /** Returns true if there is something new to draw. */
  advance(): boolean {
    const { match, former, isPaused } = this.context.page.session;
    if (!isPaused) return false;
    const { tick, cursor } = match.moment;
    const edits = match.recording.cuts.length;
    const isAheadNew = this.ahead.advance(
      [match, tick, cursor, edits],
      function* () {
        return yield* followBalls(yield* copyAt(match), tick + AHEAD_TICKS);
      },
      AHEAD_MS,
    );
    if (!former) return isAheadNew;
    const until = former.branch.tick + clamp(former.recording.length - former.branch.tick, AHEAD_TICKS, FORMER_TICKS);
    const isFormerNew = this.former.advance([former], function* () {
      return yield* followBalls(yield* copyAt(match, former.branch, former.recording), until);
    });
    if (this.difference.advance([former, edits], () => firstDifference(match, former, until))) this.context.choose({});
    return isAheadNew || isFormerNew;
  }

  draw(overlay: OverlayCanvas): void {
    const { match, former } = this.context.page.session;
    const { tick } = match.world;
    const old = former ? this.former.result : this.fromOldCode?.match === match ? this.fromOldCode.paths : [];
    overlay.colour = "#ffd23f";
    for (const path of old ?? []) overlay.dots(between(path, tick - AHEAD_TICKS, tick + AHEAD_TICKS), true);
    overlay.colour = "#fff";
    for (const path of this.ahead.result ?? []) overlay.dots(between(path, tick, tick + AHEAD_TICKS), false);
  }
}

function between({ from, points }: BallPath, first: number, last: number): number[] {
  return points.slice(2 * Math.max(first - from, 0), 2 * Math.max(last - from + 1, 0));
}
