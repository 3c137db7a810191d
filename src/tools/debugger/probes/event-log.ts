import type { MatchWorld } from "../../../match/assembly/assembly";
import { type EntityRef, referTo } from "../../../match/entities";
import type { Match } from "../../../match/match";
import type { GameEvent } from "../../../sim/events";
import type { Log } from "./scan";

/** A crowd makes millions. Once it has twice this many, the log keeps only the newest. */
const MAX_EVENTS = 50_000;

export interface PastEvent extends GameEvent {
  /** As `why` counts it. */
  readonly tick: number;
  /** How many of that tick's systems were done, with the one that emitted it. */
  readonly cursor: number;
  /** Its `entity` and its `other`, as they then were. */
  readonly parties: readonly EntityRef[];
}

/** A match's events, in order. */
export class EventLog implements Log {
  events: PastEvent[] = [];
  isPartial = false;
  /** Whichever entity had each id last. A system may despawn the one that it tells of. */
  private readonly refs = new Map<number, EntityRef>();
  private lastBirth = -1;
  private taken = 0;

  atTick(world: MatchWorld): void {
    this.noteEntities(world);
  }

  afterWrite({ world, cursor }: Match): void {
    const { events, tick } = world;
    this.noteEntities(world);
    // Between ticks, the list still has the last one's events.
    if (cursor === 0) this.taken = 0;
    for (; cursor > 0 && this.taken < events.length; this.taken++) {
      const event = events[this.taken];
      const parties = [event.entity, event.other].flatMap((id) => this.refs.get(id) ?? []);
      this.events.push({ ...event, tick, cursor, parties });
    }
    if (this.events.length < 2 * MAX_EVENTS) return;
    this.events = this.events.slice(-MAX_EVENTS);
    this.isPartial = true;
  }

  forgetFrom(tick: number): number {
    this.events.length = this.events.findLastIndex((event) => event.tick < tick) + 1;
    this.lastBirth = -1;
    return tick;
  }

  private noteEntities(world: MatchWorld): void {
    if (world.lastBirth === this.lastBirth) return;
    this.lastBirth = world.lastBirth;
    for (const id of world.query())
      if (this.refs.get(id)?.birth !== world.births[id]) this.refs.set(id, referTo(world, id));
  }
}
