import block from "../features/block";
import type { Prefab } from "../sim/components";
import { at, fair } from "./fair";

const round = (radius: number): Prefab => ({ Solid: { halfWidth: radius, halfHeight: radius, rounding: radius } });

/** Round blocks, which scatter a ball and don't hurry it. */
export const islands = fair(at(30, 215, block.prefabs.block, round(26)), at(-70, 215, block.prefabs.block, round(14)));
