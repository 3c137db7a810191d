import * as v from "valibot";
import { STAGE_COUNT } from "../../catalog/modes";
import type { Standing } from "../../catalog/tour/fit";
import { ESTIMATE } from "../../match/formats/replay-schema";
import type { Estimate } from "../../sim/rules";
import { StoredValue } from "./stored-value";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
export const PROGRESS = v.object({
  stars: v.array(v.pipe(count, v.maxValue(3))),
  /** By stage, on Auto, since it was last won. */
  losses: v.optional(v.array(count), []),
  /** The Tour's own rating, and the shots that the player's usual one rested on at the time. */
  form: v.optional(v.object({ ...ESTIMATE.entries, basis: count })),
  /** What was last chosen on the map. */
  isAuto: v.optional(v.boolean()),
});
type Stored = v.InferOutput<typeof PROGRESS>;

/** How far the player has come in the Tour, and how they are doing. */
export class Progress {
  readonly stored: StoredValue<Stored> = new StoredValue<Stored>("tour", 2, PROGRESS, (other) => this.merge(other));

  /** The most that each stage has been won with. */
  get stars(): number[] {
    return byStage(this.read().stars);
  }

  get isAuto(): boolean | undefined {
    return this.read().isAuto;
  }

  choose(isAuto: boolean): void {
    this.stored.write({ ...this.read(), isAuto });
  }

  award(stage: number, stars: number): void {
    if (stars > this.stars[stage - 1]) this.stored.write({ ...this.read(), stars: this.stars.with(stage - 1, stars) });
  }

  /** Courts would skew the usual rating, so the Tour carries its own on from it, until that has news. */
  standingAt(stage: number, rating: Estimate): Standing {
    const { form, losses } = this.read();
    const { value, shots } = form?.basis === rating.shots ? form : rating;
    return { value, shots, losses: losses[stage - 1] ?? 0 };
  }

  note(stage: number, { value, shots, losses }: Standing, rating: Estimate): void {
    const old = this.read();
    this.stored.write({
      ...old,
      form: { value, shots, basis: rating.shots },
      losses: byStage(old.losses).with(stage - 1, losses),
    });
  }

  /** Keeps the most stars of either, and otherwise what is here. */
  merge(other: Stored): void {
    const own = this.stored.read();
    const stars = byStage(other.stars).map((count, at) => Math.max(count, own?.stars[at] ?? 0));
    this.stored.write({ ...other, ...own, stars: [...stars, ...(own?.stars.slice(stars.length) ?? [])] });
  }

  read(): Stored {
    return this.stored.read() ?? { stars: [], losses: [] };
  }
}

function byStage(counts: readonly number[]): number[] {
  return Array.from({ length: Math.max(STAGE_COUNT, counts.length) }, (_, index) => counts[index] ?? 0);
}
