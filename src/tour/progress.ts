import * as v from "valibot";
import { StoredValue } from "../storage/stored-value";
import { STAGES } from "./stages";

const SCHEMA = v.object({ stars: v.array(v.picklist([0, 1, 2, 3])) });

/** The most stars that each stage has been won with. */
export class Progress {
  private readonly stored = new StoredValue<{ stars: number[] }>("tour", 1, SCHEMA);

  /** By stage, from the first. */
  read(): number[] {
    const stars = this.stored.read()?.stars ?? [];
    return Array.from({ length: Math.max(STAGES.length, stars.length) }, (_, index) => stars[index] ?? 0);
  }

  award(stage: number, stars: number): void {
    const all = this.read();
    if (stars > all[stage - 1]) this.stored.write({ stars: all.with(stage - 1, stars) });
  }
}
