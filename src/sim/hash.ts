import { COMPONENT_NAMES, type ComponentName, type Store } from "./components";
import { mix } from "./random";
import type { World } from "./world";

/** The AI's thoughts reach the game only as commands. Leaving them out lets old replays survive a new AI. */
const UNHASHED: readonly ComponentName[] = ["AIControl", "BallTarget"];

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/** 16 hex digits for the game's state. Rows are summed, so the order of entities has no say. */
export function hashWorld(world: World): string {
  let high = mix(1, world.tick);
  let low = mix(2, world.seed);
  for (const name of COMPONENT_NAMES) {
    if (UNHASHED.includes(name)) continue;
    const columns = Object.values(world.components[name] as Store);
    const salt = [...name].reduce((digest, letter) => mix(digest, letter.charCodeAt(0)), 0);
    for (const entity of world.having[name]) {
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
