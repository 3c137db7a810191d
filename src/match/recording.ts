import type { Command } from "../sim/command";
import { LEFT, RIGHT, TICKS_PER_SECOND } from "../sim/court";
import type { EventType, GameEvent } from "../sim/events";
import type { SavedWorld } from "../sim/world";
import type { Action } from "./actions";
import type { Assembly, MatchWorld } from "./assembly";
import { decodeCommands, encodeCommands } from "./command-text";

export const TICKS_PER_HASH = TICKS_PER_SECOND;

export function hashCountFor(ticks: number): number {
  return Math.floor(ticks / TICKS_PER_HASH) + 1;
}

/** An action with its moment: once `tick` ticks are done and, if that is mid-tick, `after` that system. */
export type TimedAction = Action & {
  tick: number;
  after?: string;
  /** For an action that meant something else in an older file: that file's version, and how to apply it as it was. */
  version?: number;
  replay?(world: MatchWorld): void;
};

export type CommandText = [ticks: number, left: string, right: string];

/** A tick's row: the left command, the right command, and a bit for each marked type of event that happened. */
const ROW = 3;
const MARKED = ["ballServed", "paddleHit", "goal", "levelChanged"] as const satisfies EventType[];
export type MarkedEvent = (typeof MARKED)[number];
const EVENT_BITS = new Map<string, number>(MARKED.map((type, index) => [type, 1 << index]));

/** All that is needed to play a match again, and to tell whether it came out the same. */
export class Recording {
  /** Tells this match from any other, also after a reload, so that its result is counted once. */
  id = Math.random().toString(36).slice(2, 12);
  /** In ticks. */
  length = 0;
  actions: TimedAction[] = [];
  /** The hash on reaching each multiple of TICKS_PER_HASH, from 0, before that tick's actions. */
  hashes: string[] = [];
  /** The tick of each cut so far, by which whatever was worked out from this can tell that it is stale. */
  cuts: number[] = [];
  private rows = new Int16Array(ROW * 60 * TICKS_PER_SECOND);

  constructor(
    /** As it was at the start. */
    readonly assembly: Assembly,
    readonly seed: number,
    /** Where it starts, if not from a new game. No file can hold that. */
    readonly origin?: SavedWorld<Assembly>,
  ) {}

  get bytes(): number {
    const bytesPerHash = 48;
    return this.rows.byteLength + this.hashes.length * bytesPerHash;
  }

  copy(): Recording {
    const parts = { actions: [...this.actions], hashes: this.hashes.slice(), cuts: [], rows: this.rows.slice() };
    return Object.assign(new Recording(this.assembly, this.seed), this, parts);
  }

  append(left: Command, right: Command): void {
    const at = this.length++ * ROW;
    if (at === this.rows.length) {
      const rows = new Int16Array(2 * at);
      rows.set(this.rows);
      this.rows = rows;
    }
    this.rows[at] = left;
    this.rows[at + 1] = right;
  }

  commandAt(tick: number, side: number): Command {
    return this.rows[tick * ROW + side];
  }

  /** Each side's commands from that tick up to that one, as files and messages hold them. */
  textBetween(from: number, to: number): CommandText {
    const textOf = (side: number): string => encodeCommands(to - from, (tick) => this.commandAt(from + tick, side));
    return [to - from, textOf(LEFT), textOf(RIGHT)];
  }

  appendText([ticks, ...texts]: CommandText): void {
    const [left, right] = texts.map((text) => decodeCommands(ticks, text));
    for (let tick = 0; tick < ticks; tick++) this.append(left[tick], right[tick]);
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
