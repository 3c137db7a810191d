import type { IdRange } from "../ecs/ids";
import type { AnyPrefab } from "./components";
import { maxBallsIn, type Rules } from "./rules";

export const MAX_SPAWNED = 300;
/** Ids beyond the balls', for the match, the paddles, twins and power-ups. */
const SPARE_IDS = 16;
const SCENERY_IDS = 4;

/** Each kind of spawner has ids of its own, so none can use up or shift another's. Replays hold ids, so these are fixed. */
export interface Ids {
  readonly capacity: number;
  /** For the match, the paddles and the balls. */
  readonly own: IdRange;
  /** For what is spawned from outside, or by a feature. */
  readonly extras: IdRange;
  /** For the court's pieces. */
  readonly pieces: IdRange;
  rangeFor(prefab: AnyPrefab): IdRange;
}

export function idsFor(rules: Rules): Ids {
  const own = [1, maxBallsIn(rules) + SPARE_IDS] as const;
  const scenery = [own[1], own[1] + SCENERY_IDS] as const;
  const extras = [scenery[1], scenery[1] + MAX_SPAWNED] as const;
  const pieces = [extras[1], extras[1] + (rules.pieces?.length ?? 0)] as const;
  const rangeFor = (prefab: AnyPrefab): IdRange => {
    if (prefab.Scenery) return scenery;
    return prefab.Twin || prefab.PowerUp ? own : extras;
  };
  return { own, extras, pieces, capacity: pieces[1], rangeFor };
}
