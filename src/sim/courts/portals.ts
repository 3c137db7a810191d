import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { portal } = PREFABS;

/** One pair, at the top and the bottom of the net. */
export const portals = fair(at(0, 220, portal, { Portal: { radius: 60 }, Look: { size: 60 } }));
