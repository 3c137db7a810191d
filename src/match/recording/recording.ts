import { TICKS_PER_SECOND } from "../../sim/court";
import type { EventType, GameEvent } from "../../sim/events";
import type { SavedWorld } from "../../sim/world";
import type { Action } from "../actions/actions";
import type { Assembly, MatchWorld } from "../assembly/assembly";
import { CommandLog, ROW } from "./command-log";

export const TICKS_PER_HASH = TICKS_PER_SECOND;

export function hashCountFor(ticks: number): number {
  return Math.floor(ticks / TICKS_PER_HASH) + 1;
}

/** An action with its moment: once `tick` ticks are done and, if that is mid-tick, `after` that system. */
export type TimedAction = Action & {
  tick: number;
  after?: string;
  /** For an action that meant something else in an older file: that file's version. */
  version?: number;
  /** In place of `applyAction`: as it was in that version, or for one from a moment, which may no longer fit. */
  replay?(world: MatchWorld): void;
};

const MARKED = ["ballServed", "paddleHit", "goal", "levelChanged"] as const satisfies EventType[];
export type MarkedEvent = (typeof MARKED)[number];
const EVENT_BITS = new Map<string, number>(MARKED.map((type, index) => [type, 1 << index]));

/** All that is needed to play a match again, and to tell whether it came out the same. */
export class Recording extends CommandLog {
  /** Tells this match from any other, also after a reload, so that its result is counted once. */
  id = Math.random().toString(36).slice(2, 12);
  actions: TimedAction[] = [];
  /** The hash on reaching each multiple of TICKS_PER_HASH, from 0, before that tick's actions. */
  hashes: string[] = [];
  /** The tick of each cut so far, by which whatever was worked out from this can tell that it is stale. */
  cuts: number[] = [];

  constructor(
    /** As it was at the start. */
    readonly assembly: Assembly,
    readonly seed: number,
    /** Where it starts, if not from a new game. No replay can hold that. */
    readonly origin?: SavedWorld<Assembly>,
  ) {
    super();
  }

  get bytes(): number {
    const bytesPerHash = 48;
    return this.rows.byteLength + this.hashes.length * bytesPerHash;
  }

  copy(): Recording {
    const parts = { actions: [...this.actions], hashes: this.hashes.slice(), cuts: [], rows: this.rows.slice() };
    return Object.assign(new Recording(this.assembly, this.seed), this, parts);
  }

  markEvents(tick: number, events: readonly GameEvent[]): void {
    let bits = 0;
    for (const { type } of events) bits |= EVENT_BITS.get(type) ?? 0;
    this.rows[tick * ROW + 2] = bits;
  }

  /** The ticks that a match has just reached when this type of event has happened. */
  ticksWith(type: MarkedEvent): number[] {
    const bit = EVENT_BITS.get(type) ?? 0;
    const ticks: number[] = [];
    for (let tick = 0; tick < this.length; tick++) if (this.rows[tick * ROW + 2] & bit) ticks.push(tick + 1);
    return ticks;
  }

  /** Forgets all that came after this tick and this many actions. */
  cut(tick: number, actionCount: number): void {
    this.cuts.push(tick);
    this.length = tick;
    this.actions.length = actionCount;
    this.hashes.length = hashCountFor(tick);
  }
}
