import { clamp, TICKS_PER_SECOND } from "../../sim/court";
import type { SavedWorld } from "../../sim/world";
import type { Assembly, MatchWorld } from "../assembly/assembly";

type Keyframe = SavedWorld<Assembly>;

/** What a snapshot costs beyond its values: an object, an array, and two typed arrays with their buffers. */
const OVERHEAD_BYTES = 768;

/** Snapshots at even intervals. When they outgrow their budget every other one goes. */
export class Keyframes {
  bytes = 0;
  private interval = 2 * TICKS_PER_SECOND;
  /** In order of time. The first is of the match's first tick. */
  private snapshots: Keyframe[] = [];

  /** Keeps a snapshot of the world if the next one is due. */
  offer(world: MatchWorld, budgetBytes: number): void {
    const last = this.snapshots.at(-1);
    if (last && (world.tick <= last.tick || world.tick % this.interval !== 0)) return;
    const snapshot = world.save();
    this.snapshots.push(snapshot);
    this.bytes += sizeOf(snapshot);
    while (this.bytes > budgetBytes && this.snapshots.length > 1) {
      this.interval *= 2;
      this.keep(({ tick }, index) => index === 0 || tick % this.interval === 0);
    }
  }

  atOrBefore(tick: number): Keyframe {
    const { snapshots, interval } = this;
    const index = Math.floor(tick / interval) - Math.floor(snapshots[0].tick / interval);
    return snapshots[clamp(index, 0, snapshots.length - 1)];
  }

  dropAfter(tick: number): void {
    this.keep((snapshot) => snapshot.tick <= tick);
  }

  /** A list of its own, which shares the snapshots. */
  copyUpTo(tick: number): Keyframes {
    const copy = Object.assign(new Keyframes(), this);
    copy.dropAfter(tick);
    return copy;
  }

  private keep(isWanted: (snapshot: Keyframe, index: number) => boolean): void {
    this.snapshots = this.snapshots.filter(isWanted);
    this.bytes = this.snapshots.reduce((sum, snapshot) => sum + sizeOf(snapshot), 0);
  }
}

function sizeOf(snapshot: Keyframe): number {
  return snapshot.values.byteLength + snapshot.entities.byteLength + OVERHEAD_BYTES;
}
