import bumper from "../features/bumper";
import { at, fair } from "./fair";

const pin = { Solid: { halfWidth: 14, halfHeight: 14, rounding: 14 }, Kick: { speed: 680 }, Look: { outline: 3 } };

/** Two clusters of pins, close together, so that most flights clear them. */
export const pinball = fair(
  at(0, 165, bumper.prefabs.bumper, pin),
  at(-24, 200, bumper.prefabs.bumper, pin),
  at(24, 200, bumper.prefabs.bumper, pin),
);
