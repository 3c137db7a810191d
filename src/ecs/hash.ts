import type { EcsWorld, NameIn, Schema } from "./world";

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/** Stirs a 32-bit word into a running 32-bit digest. */
export function mix(digest: number, word: number): number {
  let bits = Math.imul(digest ^ word, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return bits ^ (bits >>> 13);
}

/** 16 hex digits for the components of the entities that `covered` lists. Rows are summed, so order has no say. */
export function hashComponents<S extends Schema>(
  world: EcsWorld<S>,
  seed: number,
  covered: (name: NameIn<S>) => readonly number[],
): string {
  let high = mix(1, world.tick);
  let low = mix(2, seed);
  for (const { name, columns } of world.tables) {
    const entities = covered(name);
    if (entities.length === 0) continue;
    let salt = 0;
    for (let at = 0; at < name.length; at++) salt = mix(salt, name.charCodeAt(at));
    for (const entity of entities) {
      let rowHigh = mix(salt, entity);
      let rowLow = mix(~salt, entity);
      for (const column of columns) {
        // Adding zero turns -0 into 0, which JSON would do to an edit too.
        float[0] = column[entity] + 0;
        rowHigh = mix(mix(rowHigh, words[0]), words[1]);
        rowLow = mix(mix(rowLow, words[1]), words[0]);
      }
      high = (high + rowHigh) | 0;
      low = (low + rowLow) | 0;
    }
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
