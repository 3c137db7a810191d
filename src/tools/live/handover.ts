import { exportMoment } from "../../match/formats/moment";
import type { Playback } from "../../match/formats/open-moment";
import { AHEAD_TICKS, type BallPath, copyAt, followBalls } from "../../match/history/futures";
import type { Match, Moment } from "../../match/match";
import { finish } from "../../match/work";

/** The current rally, for other code to play again. */
export interface Handover {
  /** The moment just before its serve, as a file's text, with all that has been recorded since. */
  readonly text: string;
  readonly serveTick: number;
  readonly endTick: number;
  readonly onScreen: Moment;
}

export function handOver(match: Match): Handover {
  const { recording, moment: onScreen, firstTick } = match;
  const served = recording.ticksWith("ballServed").findLast((tick) => tick <= onScreen.tick) ?? 0;
  const serveTick = Math.max(served - 1, firstTick);
  return { text: exportMoment(match, serveTick, Infinity), serveTick, endTick: recording.length, onScreen };
}

/** Where the balls go in the rally, by this code. */
export function pathsOf(match: Match, { serveTick, onScreen }: Handover): BallPath[] {
  return finish(followBalls(finish(copyAt(match, { tick: serveTick, cursor: 0 })), onScreen.tick + AHEAD_TICKS));
}

/** Plays the rally as if live, and goes to what was on screen, or as near to that as the match now lasts. */
export function playAgain({ match, commandsAt }: Playback, { endTick, onScreen }: Handover): void {
  const { world } = match;
  while (world.tick < endTick && !match.isOver) match.step(...commandsAt(world.tick));
  const cursor = Math.min(onScreen.cursor, world.schedule.length - 1);
  if (onScreen.tick < world.tick || !match.isOver)
    finish(match.goTo({ tick: onScreen.tick, cursor }, commandsAt(onScreen.tick)));
}
