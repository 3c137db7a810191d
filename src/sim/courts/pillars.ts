import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { block } = PREFABS;

/** Two blocks narrow the net to a doorway. */
export const pillars = fair(at(0, 290, block, { Solid: { halfWidth: 18, halfHeight: 70 } }));
