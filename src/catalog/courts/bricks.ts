import brick from "../../features/brick";
import { at, fair } from "./fair";

/** A wall of bricks on the net, open at the centre. */
export const bricks = fair(...[-20, 20].flatMap((x) => [160, 240, 320].map((y) => at(x, y, brick.prefabs.brick))));
