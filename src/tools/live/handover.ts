import { exportMoment } from "../../match/formats/moment";
import type { OpenedMoment } from "../../match/formats/open-moment";
import { AHEAD_TICKS, type BallPath, copyAt, followBalls } from "../../match/history/futures";
import type { Match, Moment } from "../../match/match";
import { finish } from "../../match/work";

/** The current rally, for other code to play again. */
export interface Handover {
  /** The moment just before its serve, as a file's text, with all that has been recorded since. */
  readonly text: string;
  readonly serveTick: number;
  readonly endTick: number;
  /** What was on screen. */
  readonly moment: Moment;
}

export function handOver(match: Match): Handover {
  const { recording, moment, firstTick } = match;
  const served = recording.ticksWith("ballServed").findLast((tick) => tick <= moment.tick) ?? 0;
  const serveTick = Math.max(served - 1, firstTick);
  return { text: exportMoment(match, serveTick, Infinity), serveTick, endTick: recording.length, moment };
}

/** Where the balls go in the rally, by this code. */
export function pathsOf(match: Match, { serveTick, moment }: Handover): BallPath[] {
  return finish(followBalls(finish(copyAt(match, { tick: serveTick, cursor: 0 })), moment.tick + AHEAD_TICKS));
}

/** Plays the rally as if live, and goes to what was on screen, or as near to that as the match now lasts. */
export function playAgain({ match, commandsAt }: OpenedMoment, { endTick, moment }: Handover): void {
  const { world } = match;
  while (world.tick < endTick && !match.isOver) match.step(...commandsAt(world.tick));
  const cursor = Math.min(moment.cursor, world.schedule.length - 1);
  if (moment.tick < world.tick || !match.isOver)
    finish(match.goTo({ tick: moment.tick, cursor }, commandsAt(moment.tick)));
}
