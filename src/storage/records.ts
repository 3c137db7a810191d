import * as v from "valibot";
import type { Match } from "../match/match";
import { LEFT } from "../sim/court";
import { type Difficulty, MODES, type ModeName } from "../sim/rules";
import { matchOf, scoreOf } from "../sim/world";
import { StoredValue } from "./stored-value";

export interface Records {
  readonly bestLevelsScore: number;
  readonly longestRally: number;
  readonly wins: Record<Difficulty, number>;
}

const NONE: Records = { bestLevelsScore: 0, longestRally: 0, wins: { easy: 0, normal: 0, hard: 0, expert: 0 } };

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const SCHEMA = v.object({
  bestLevelsScore: count,
  longestRally: count,
  wins: v.object({ easy: count, normal: count, hard: count, expert: count }),
});

export class RecordStore {
  private readonly stored = new StoredValue<Records>("records", 1, SCHEMA);
  private readonly counted = new WeakSet<Match>();
  private readonly broken = new WeakMap<Match, Set<string>>();

  read(): Records {
    return this.stored.read() ?? NONE;
  }

  /** Merges a match, finished or not, into what is stored now: another tab may have added to that. */
  update(match: Match): void {
    if (!setsRecords(match)) return;
    const { world } = match;
    const { mode, right } = world.rules;
    const { longestRally, winner } = world.components.MatchState;
    const old = this.read();
    const isNewWin =
      winner[matchOf(world)] === LEFT && mode !== "levels" && right !== "player" && !this.counted.has(match);
    if (isNewWin) this.counted.add(match);
    const records: Records = {
      bestLevelsScore: Math.max(old.bestLevelsScore, mode === "levels" ? scoreOf(world, LEFT) : 0),
      longestRally: Math.max(old.longestRally, longestRally[matchOf(world)]),
      wins: isNewWin ? { ...old.wins, [right]: old.wins[right] + 1 } : old.wins,
    };
    const broken = this.broken.get(match) ?? new Set();
    if (records.bestLevelsScore > old.bestLevelsScore) broken.add("best score");
    if (records.longestRally > old.longestRally) broken.add("longest rally");
    this.broken.set(match, broken);
    if (JSON.stringify(records) !== JSON.stringify(old)) this.stored.write(records);
  }

  /** The names of the records that this match has broken. */
  brokenBy(match: Match): string[] {
    return [...(this.broken.get(match) ?? [])];
  }
}

/** Only a person's run of an unchanged mode counts: no skip, edit, switch or take-over. */
function setsRecords({ recording: { rules, actions }, maySetRecords }: Match): boolean {
  const standard = MODES[rules.mode as ModeName];
  const isStandard = rules.winningScore === standard?.winningScore && rules.balls === standard.balls;
  return maySetRecords && isStandard && rules.left === "player" && actions.length === 0;
}
