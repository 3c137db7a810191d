import type { Change } from "../../ecs/inspect";
import { AHEAD_TICKS, type BallPath, copyAt, firstDifference, followBalls } from "../../match/history/futures";
import type { Match } from "../../match/match";
import { BackgroundTask } from "../../page/shell/background-task";
import { element, rebuild, setShown } from "../../page/ui/dom";
import { clamp, TICKS_PER_SECOND } from "../../sim/court";
import type { DebuggerContext, Pane } from "./context";
import { describeValue } from "./explain";
import type { OverlayCanvas } from "./overlay-canvas";
import { button, nameOfField } from "./widgets";

/** How far past a branch the old future is followed. */
const FORMER_TICKS = 60 * TICKS_PER_SECOND;

/** Of each frame. Time stands still, and this is the path that someone is waiting for. */
const AHEAD_MS = 200;

/** Where the balls will go, and where they went before a branch or a change of code. */
export class Ghosts implements Pane {
  readonly element = element("div", { id: "branch", className: "card" });
  /** Set by live code, for the match that it has run again. */
  fromOldCode: { match: Match; paths: BallPath[] } | undefined;
  private readonly ahead = new BackgroundTask<BallPath[]>();
  private readonly former = new BackgroundTask<BallPath[]>();
  private readonly difference = new BackgroundTask<(Change & { tick: number }) | null>();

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
    if (this.difference.advance([former, edits], () => firstDifference(match, former, until))) this.refresh();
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

  refresh(): void {
    const { session } = this.context.page;
    const { former, world } = session;
    setShown(this.element, former !== undefined);
    if (!former) return;
    const found = this.difference.result;
    const text = found
      ? `first differs at tick ${found.tick}: ${nameOfField(world, found)} was ${describeValue(world, found, found.from)}, is ${describeValue(world, found, found.to)}`
      : "doesn't differ so far";
    rebuild(this.element, text, () => [
      element("p", {}, element("b", { className: "old" }, "The old future"), ` ${text}`),
      button(this.context, "Bring it back", () => session.restoreFormer()),
    ]);
  }
}

function between({ from, points }: BallPath, first: number, last: number): number[] {
  return points.slice(2 * Math.max(first - from, 0), 2 * Math.max(last - from + 1, 0));
}
