import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { field } = PREFABS;

/** Two wells pull a ball toward their centres. */
export const whirlpools = fair(at(0, 190, field, { ForceField: { radius: 160, y: 0, inward: 1100 } }));
