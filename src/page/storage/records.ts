import * as v from "valibot";
import { estimateIn, NEWCOMER } from "../../catalog/auto";
import { MODES } from "../../catalog/modes";
import { ESTIMATE } from "../../match/formats/replay-schema";
import type { Match } from "../../match/match";
import { textsOf } from "../../match/setup";
import { STILL } from "../../sim/command";
import { LEFT, SIDE_NAMES, SIDES, TICKS_PER_SECOND } from "../../sim/court";
import type { AILevel, Estimate, ModeName } from "../../sim/rules";
import { MATCH, scoreOf } from "../../sim/state";
import type { ResultLog } from "./results";
import { StoredValue } from "./stored-value";

export interface Records {
  readonly bestLevelsScore: number;
  readonly longestRally: number;
  readonly wins: Record<AILevel, number>;
  readonly rating: Estimate;
  /** The best score in each minigame for one, by its name. */
  readonly bests: Record<string, number>;
}

const NONE: Records = {
  bestLevelsScore: 0,
  longestRally: 0,
  wins: { auto: 0, easy: 0, normal: 0, hard: 0, expert: 0 },
  rating: NEWCOMER,
  bests: {},
};

/** A first rally is a record however short it is, but no feat. */
const PRAISED_RALLY = 4;
/** A player whose command hasn't changed for this long has gone. */
const ABSENT_TICKS = 15 * TICKS_PER_SECOND;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const SCHEMA = v.object({
  bestLevelsScore: count,
  longestRally: count,
  wins: v.object({ auto: v.optional(count, 0), easy: count, normal: count, hard: count, expert: count }),
  rating: v.optional(ESTIMATE, NEWCOMER),
  bests: v.optional(v.record(v.string(), count), {}),
});

export class RecordStore {
  private readonly stored = new StoredValue<Records>("records", 3, SCHEMA);

  constructor(private readonly results: ResultLog) {}

  read(): Records {
    return this.stored.read() ?? NONE;
  }

  /** Merges a match, finished or not, into what is stored now: another tab may have added to that. */
  update(match: Match): void {
    this.updateRating(match);
    this.updateBest(match);
    if (!setsRecords(match)) return;
    const { world } = match;
    const { mode, right } = world.rules;
    const { longestRally, winner } = world.components.MatchState;
    const old = this.read();
    const isAgainstAi = right !== "player" && right !== "nobody";
    const isNewWin = winner[MATCH] === LEFT && mode !== "levels" && isAgainstAi && this.results.count(match, "win");
    const records: Records = {
      ...old,
      bestLevelsScore: Math.max(old.bestLevelsScore, mode === "levels" ? scoreOf(world, LEFT) : 0),
      longestRally: Math.max(old.longestRally, longestRally[MATCH]),
      wins: isNewWin ? { ...old.wins, [right]: old.wins[right] + 1 } : old.wins,
    };
    if (records.bestLevelsScore > old.bestLevelsScore) this.results.count(match, "best score");
    if (records.longestRally > old.longestRally && records.longestRally >= PRAISED_RALLY)
      this.results.count(match, "longest rally");
    if (JSON.stringify(records) !== JSON.stringify(old)) this.stored.write(records);
  }

  private updateBest(match: Match): void {
    const { minigame } = match.setup;
    if (minigame === undefined || !keepsBest(match)) return;
    const [old, score] = [this.read(), scoreOf(match.world, LEFT)];
    if (score <= (old.bests[minigame] ?? 0)) return;
    this.results.count(match, "best score");
    this.stored.write({ ...old, bests: { ...old.bests, [minigame]: score } });
  }

  private updateRating(match: Match): void {
    const rating = keepsRating(match) && estimateIn(match.world);
    if (!rating) return;
    const old = this.read();
    // A rating that rests on fewer shots is from further back, or from an idle tab.
    if (rating.shots > old.rating.shots) this.stored.write({ ...old, rating });
  }

  /** The names of the records that this match has broken. */
  brokenBy(match: Match): string[] {
    return ["best score", "longest rally"].filter((name) => this.results.countedOf(match).includes(name));
  }
}

/** A person's own run of the game as it is: no made court or code, and no skip, edit, switch or take-over. */
export function isUntouched({ recording, setup }: Match): boolean {
  const isStandard = setup.courtName === undefined && textsOf(setup).length === 0;
  return isStandard && recording.actions.length === 0 && !recording.origin;
}

/** Whether a player has touched the controls in the last so many ticks. */
export function isAttended({ recording, world }: Match, ticks = ABSENT_TICKS): boolean {
  const sides = SIDES.filter((side) => world.rules[SIDE_NAMES[side]] === "player");
  for (let tick = recording.length - 1; tick >= Math.max(recording.length - ticks, 0); tick--) {
    const before = (side: number): number => (tick > 0 ? recording.commandAt(tick - 1, side) : STILL);
    if (sides.some((side) => recording.commandAt(tick, side) !== before(side))) return true;
  }
  return false;
}

/** A rating is of play with one ball on an empty court, to any score. */
export function keepsRating(match: Match): boolean {
  const { balls, pieces, spin, stage } = match.world.rules;
  return isUntouched(match) && isAttended(match) && balls === 1 && !pieces && !spin && !stage;
}

function keepsBest(match: Match): boolean {
  const { left, right, balls, pieces } = match.world.rules;
  return (
    isUntouched(match) &&
    left === "player" &&
    right === "nobody" &&
    balls === 1 &&
    !pieces &&
    isAttended(match, Infinity)
  );
}

function setsRecords(match: Match): boolean {
  const { mode, left, winningScore, balls, pieces, spin } = match.world.rules;
  const standard = MODES[mode as ModeName];
  const isStandard = winningScore === standard?.winningScore && balls === standard.balls && !pieces && !spin;
  return isUntouched(match) && isStandard && !match.setup.minigame && left === "player" && isAttended(match, Infinity);
}
