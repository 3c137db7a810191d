import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { brick } = PREFABS;

/** A wall of bricks on the net, open at the centre. */
export const bricks = fair(...[-20, 20].flatMap((x) => [160, 240, 320].map((y) => at(x, y, brick))));
