import bumper from "../features/bumper";
import { at, fair } from "./fair";

const small = { Solid: { halfWidth: 24, halfHeight: 24, rounding: 24 }, Kick: { speed: 680 } };

/** A ring of bumpers around the serve. */
export const pinball = fair(
  at(0, 180, bumper.prefabs.bumper, { Kick: { speed: 680 } }),
  at(170, 280, bumper.prefabs.bumper, small),
  at(-170, 280, bumper.prefabs.bumper, small),
  at(250, 0, bumper.prefabs.bumper, small),
);
