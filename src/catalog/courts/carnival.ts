import brick from "../../features/brick";
import bumper from "../../features/bumper";
import forceField from "../../features/force-field";
import patrol from "../../features/patrol";
import portal from "../../features/portal";
import { at, fair } from "./fair";

/** One of everything, for each side. */
export const carnival = fair(
  at(0, 270, portal.prefabs.portal),
  at(190, 230, bumper.prefabs.bumper, { Kick: { speed: 700 } }),
  at(-190, 200, forceField.prefabs.field, { ForceField: { radius: 115, y: -900 } }),
  at(110, 0, patrol.prefabs.movingBlock, { Solid: { halfHeight: 30 }, Velocity: { y: 100 } }),
  at(0, 150, brick.prefabs.brick),
);
