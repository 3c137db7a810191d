import block from "../../features/block";
import { at, fair } from "./fair";

/** Two blocks narrow the net to a doorway. */
export const pillars = fair(at(0, 290, block.prefabs.block, { Solid: { halfWidth: 18, halfHeight: 70 } }));
