import patrol from "../../features/patrol";
import { at, fair } from "./fair";

const car = { Solid: { halfWidth: 60, halfHeight: 7, rounding: 7 }, Patrol: { legTicks: 400, ticksLeft: 200 } };

/** Four lanes run along the court, so that a ball glances off a car and seldom comes back. */
export const traffic = fair(
  at(0, 240, patrol.prefabs.movingBlock, { ...car, Velocity: { x: 150, y: 0 } }),
  at(0, 110, patrol.prefabs.movingBlock, { ...car, Velocity: { x: -100, y: 0 } }),
);
