import { type FieldAddress, readerOf } from "../../../ecs/inspect";
import type { MatchWorld } from "../../../match/assembly/assembly";
import type { Log } from "../probes/scan";

const MAX_BUCKETS = 2048;

/** A field's lowest and highest value in each stretch of ticks. The stretches double, so an hour takes no more room. */
export class Series implements Log {
  ticksEach = 1;
  /** Undefined where the field did not exist. */
  buckets: ([low: number, high: number] | undefined)[] = [];
  /** The first tick that is not in it yet. */
  next: number;

  constructor(
    readonly firstTick: number,
    private readonly address: FieldAddress,
  ) {
    this.next = firstTick;
  }

  atTick(world: MatchWorld): void {
    this.add(readerOf(world, this.address)());
  }

  add(value: number | null): void {
    const index = Math.floor((this.next++ - this.firstTick) / this.ticksEach);
    this.buckets[index] = merged(this.buckets[index], Number.isFinite(value) ? [value ?? 0, value ?? 0] : undefined);
    if (index < MAX_BUCKETS) return;
    const { buckets } = this;
    this.buckets = Array.from({ length: index / 2 + 1 }, (_, at) => merged(buckets[2 * at], buckets[2 * at + 1]));
    this.ticksEach *= 2;
  }

  forgetFrom(tick: number): number {
    this.buckets.length = Math.floor((Math.min(tick, this.next) - this.firstTick) / this.ticksEach);
    this.next = this.firstTick + this.buckets.length * this.ticksEach;
    return this.next;
  }
}

type Bucket = Series["buckets"][number];

function merged(a: Bucket, b: Bucket): Bucket {
  return a && b ? [Math.min(a[0], b[0]), Math.max(a[1], b[1])] : (a ?? b);
}
