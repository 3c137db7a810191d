import bumper from "../../features/bumper";
import { at, fair } from "./fair";

const pin = { Solid: { halfWidth: 14, halfHeight: 14, rounding: 14 }, Kick: { speed: 520 }, Look: { outline: 3 } };

/** Two rows of pins lie along the court, so that a ball glances off them and seldom comes back. */
export const pinball = fair(...[-30, 0, 30].map((x) => at(x, 250, bumper.prefabs.bumper, pin)));
