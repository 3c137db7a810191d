import { type Change, changesBetween, dumpWorld } from "../../ecs/inspect";
import { TICKS_PER_SECOND } from "../../sim/court";
import { BALLS } from "../../sim/state";
import { hashWorld } from "../hash";
import { Match, type Moment } from "../match";
import type { Recording } from "../recording/recording";
import type { Work } from "../work";

/** Simulates copies of a match ahead, for the debugger to show their paths. */

/** Past this many balls, their paths would be a solid sheet. */
const MAX_PATHS = 50;
/** How far past a moment its paths are shown. */
export const AHEAD_TICKS = 2 * TICKS_PER_SECOND;

/** Where one ball is at each tick from `from` on, as x, y, x, y. A goal or a jump ends a path and starts another. */
export interface BallPath {
  readonly from: number;
  readonly points: number[];
}

/** A match as it was before an action in its past, and the moment of that action. */
export interface FormerFuture {
  readonly recording: Recording;
  readonly branch: Moment;
}

/** A copy that plays what is recorded, and after that goes on with the players standing still. */
export function* copyAt(match: Match, moment = match.moment, recording = match.recording): Work<Match> {
  const copy = new Match(recording.copy(), match.keyframes.copyUpTo(moment.tick), true);
  if (moment.tick === match.world.tick && moment.cursor + match.cursor === 0 && recording === match.recording) {
    copy.world.restore(match.world.save());
    copy.actionsDone = match.actionsDone;
  } else yield* copy.goTo(moment, match.world.commands);
  return copy;
}

/** Runs a copy on to this tick, and tells where its balls went. */
export function* followBalls(copy: Match, until: number): Work<BallPath[]> {
  const { world } = copy;
  const { Ball, Position, Previous } = world.components;
  const paths: BallPath[] = [];
  const open = new Map<number, BallPath>();
  for (;;) {
    for (const ball of world.query(...BALLS).slice(0, MAX_PATHS)) {
      if (Ball.wait[ball] > 0) continue;
      const path = open.get(ball);
      const isUnbroken = path?.points.at(-2) === Previous.x[ball] || path?.points.length === 2;
      if (path && isUnbroken && path.from + path.points.length / 2 === world.tick) {
        path.points.push(Position.x[ball], Position.y[ball]);
      } else {
        paths.push({ from: world.tick, points: [Position.x[ball], Position.y[ball]] });
        open.set(ball, paths[paths.length - 1]);
      }
    }
    if (world.tick >= until || copy.isOver) return paths;
    copy.step();
    yield 0;
  }
}

/** The first tick at which the match differs from its former future, up to a tick; `from` is the former value. */
export function* firstDifference(
  match: Match,
  former: FormerFuture,
  until: number,
): Work<(Change & { tick: number }) | null> {
  const old = yield* copyAt(match, former.branch, former.recording);
  const fresh = yield* copyAt(match, former.branch);
  for (; ; old.step(), fresh.step()) {
    const { tick } = fresh.world;
    if (hashWorld(old.world) !== hashWorld(fresh.world)) {
      const changes = changesBetween(dumpWorld(old.world), dumpWorld(fresh.world));
      // Previous only follows Position, and a rounding error would be shown as two equal numbers.
      const isTelling = ({ component, from, to }: Change): boolean =>
        component !== "Previous" && from?.toFixed(2) !== to?.toFixed(2);
      const change = changes.find(isTelling) ?? changes[0];
      if (change) return { ...change, tick };
    }
    if (tick >= until || old.isOver || fresh.isOver) return null;
    yield 0;
  }
}
