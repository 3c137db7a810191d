import type { Snapshot } from "../ecs/snapshot";
import { takeSnapshot } from "../ecs/snapshot";
import { TICKS_PER_SECOND } from "../sim/court";
import type { World } from "../sim/world";

/** What a snapshot costs beyond its values: an object, an array, and two typed arrays with their buffers. */
const OVERHEAD_BYTES = 768;

/** Snapshots at even intervals. When they outgrow their budget every other one goes. */
export class Keyframes {
  bytes = 0;
  private interval = 2 * TICKS_PER_SECOND;
  /** The one at index `n` is of tick `n × interval`. */
  private snapshots: Snapshot[] = [];

  /** Keeps a snapshot of the world if the next one is due. */
  offer(world: World, budgetBytes: number): void {
    if (world.tick !== this.snapshots.length * this.interval) return;
    const snapshot = takeSnapshot(world);
    this.snapshots.push(snapshot);
    this.bytes += sizeOf(snapshot);
    while (this.bytes > budgetBytes && this.snapshots.length > 1) {
      this.interval *= 2;
      this.keep(({ tick }) => tick % this.interval === 0);
    }
  }

  atOrBefore(tick: number): Snapshot {
    return this.snapshots[Math.min(Math.floor(Math.max(tick, 0) / this.interval), this.snapshots.length - 1)];
  }

  dropAfter(tick: number): void {
    this.keep((snapshot) => snapshot.tick <= tick);
  }

  private keep(isWanted: (snapshot: Snapshot) => boolean): void {
    this.snapshots = this.snapshots.filter(isWanted);
    this.bytes = this.snapshots.reduce((sum, snapshot) => sum + sizeOf(snapshot), 0);
  }
}

function sizeOf(snapshot: Snapshot): number {
  return snapshot.values.byteLength + snapshot.entities.byteLength + OVERHEAD_BYTES;
}
