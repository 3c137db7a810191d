import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { movingBlock } = PREFABS;

/** A block slides up and down in each half. */
export const gates = fair(at(150, 0, movingBlock, { Velocity: { y: 140 }, Patrol: { legTicks: 460, ticksLeft: 230 } }));
