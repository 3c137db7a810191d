import { at, PREFABS } from "../prefabs";
import type { Prefab } from "../world";
import { fair } from "./fair";

const { block } = PREFABS;
const round = (radius: number): Prefab => ({ Solid: { halfWidth: radius, halfHeight: radius, rounding: radius } });

/** Round blocks, which scatter a ball and don't hurry it. */
export const islands = fair(at(70, 215, block, round(46)), at(-200, 130, block, round(22)));
