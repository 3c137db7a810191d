import block from "../features/block";
import type { Prefab } from "../sim/components";
import { at, fair } from "./fair";

const round = (radius: number): Prefab => ({ Solid: { halfWidth: radius, halfHeight: radius, rounding: radius } });

/** Round blocks, which scatter a ball and don't hurry it. */
export const islands = fair(at(70, 215, block.prefabs.block, round(46)), at(-200, 130, block.prefabs.block, round(22)));
