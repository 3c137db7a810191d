import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { field } = PREFABS;

/** A current rises in one half, and falls in the other. */
export const currents = fair(at(190, 0, field, { ForceField: { radius: 165, y: 700 } }));
