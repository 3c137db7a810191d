import forceField from "../../features/force-field";
import { at, fair } from "./fair";

/** A current rises in one half, and falls in the other. */
export const currents = fair(at(190, 0, forceField.prefabs.field, { ForceField: { radius: 165, y: 700 } }));
