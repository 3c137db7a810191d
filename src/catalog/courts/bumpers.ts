import bumper from "../../features/bumper";
import { at, fair } from "./fair";

const soft = { Kick: { speed: 520 } };

/** Two bumpers on the net, and two more beside it. */
export const bumpers = fair(at(0, 215, bumper.prefabs.bumper, soft), at(210, 110, bumper.prefabs.bumper, soft));
