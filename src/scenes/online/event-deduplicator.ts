import { TICKS_PER_SECOND } from "../../sim/court";
import type { GameEvent } from "../../sim/events";

/** A correction moves an event by a few ticks. No ball meets the same thing twice in this time. */
const SAME_EVENT_TICKS = TICKS_PER_SECOND / 3;
/** Longer than any prediction runs ahead. */
const MEMORY_TICKS = 5 * TICKS_PER_SECOND;

/** Online, a tick is predicted, run again after each correction, and confirmed. Its events must sound once. */
export class EventDeduplicator {
  private heard: { key: string; tick: number }[] = [];

  isNew({ type, entity, side, other }: GameEvent, tick: number): boolean {
    const key = `${type} ${entity} ${side} ${other}`;
    if (this.heard.some((old) => old.key === key && Math.abs(old.tick - tick) < SAME_EVENT_TICKS)) return false;
    this.heard = [...this.heard.filter((old) => old.tick > tick - MEMORY_TICKS), { key, tick }];
    return true;
  }
}
