import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { bumper } = PREFABS;
const soft = { Kick: { speed: 520 } };

/** Two bumpers on the net, and two more beside it. */
export const bumpers = fair(at(0, 215, bumper, soft), at(210, 110, bumper, soft));
