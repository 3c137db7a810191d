import forceField from "../../features/force-field";
import { at, fair } from "./fair";

/** Two wells pull a ball toward their centres. */
export const whirlpools = fair(
  at(0, 190, forceField.prefabs.field, { ForceField: { radius: 160, y: 0, inward: 1100 } }),
);
