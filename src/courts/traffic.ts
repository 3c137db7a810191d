import patrol from "../features/patrol";
import { at, fair } from "./fair";

const lane = {
  Solid: { halfWidth: 70, halfHeight: 12 },
  Velocity: { x: 150, y: 0 },
  Patrol: { legTicks: 400, ticksLeft: 200 },
};
const runner = { Solid: { halfHeight: 34 }, Velocity: { y: 110 }, Patrol: { legTicks: 260, ticksLeft: 130 } };

/** Two lanes of blocks run along the court, and two small ones across it. */
export const traffic = fair(
  at(0, 210, patrol.prefabs.movingBlock, lane),
  at(130, 0, patrol.prefabs.movingBlock, runner),
);
