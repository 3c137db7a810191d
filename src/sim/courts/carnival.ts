import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { brick, bumper, field, movingBlock, portal } = PREFABS;

/** One of everything, for each side. */
export const carnival = fair(
  at(0, 270, portal),
  at(190, 230, bumper, { Kick: { speed: 700 } }),
  at(-190, 200, field, { ForceField: { radius: 115, y: -900 } }),
  at(110, 0, movingBlock, { Solid: { halfHeight: 30 }, Velocity: { y: 100 } }),
  at(0, 150, brick),
);
