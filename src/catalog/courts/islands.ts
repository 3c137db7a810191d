import block from "../../features/block";
import type { Prefab } from "../../sim/components";
import { at, fair } from "./fair";

const round = (radius: number): Prefab => ({ Solid: { halfWidth: radius, halfHeight: radius, rounding: radius } });

/** Round blocks, which scatter a ball and don't hurry it. */
export const islands = fair(at(22, 255, block.prefabs.block, round(22)), at(-34, 255, block.prefabs.block, round(13)));
