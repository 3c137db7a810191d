const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/** Mixes a 32-bit word into a running 32-bit digest. */
export function mix(digest: number, word: number): number {
  let bits = Math.imul(digest ^ word, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return bits ^ (bits >>> 13);
}

export function hashText(text: string): number {
  let digest = 0;
  for (let at = 0; at < text.length; at++) digest = mix(digest, text.charCodeAt(at));
  return digest;
}

/** Some fields of some entities, under a name. */
export interface Table {
  readonly name: string;
  readonly entities: readonly number[];
  readonly columns: readonly Float64Array[];
}

/** 16 hex digits. Rows are summed, so the order of the tables doesn't matter, and nor does an empty one. */
export function hashTables(tick: number, seed: number, tables: readonly Table[]): string {
  let high = mix(1, tick);
  let low = mix(2, seed);
  for (const { name, entities, columns } of tables) {
    const salt = hashText(name);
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
