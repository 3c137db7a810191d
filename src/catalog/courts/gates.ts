import patrol from "../../features/patrol";
import { at, fair } from "./fair";

/** A block slides up and down in each half. */
export const gates = fair(
  at(150, 0, patrol.prefabs.movingBlock, {
    Solid: { halfHeight: 40 },
    Velocity: { y: 140 },
    Patrol: { legTicks: 460, ticksLeft: 230 },
  }),
);
