import portal from "../../features/portal";
import { at, fair } from "./fair";

/** One pair, at the top and the bottom of the net. */
export const portals = fair(at(0, 220, portal.prefabs.portal, { Portal: { radius: 60 }, Look: { size: 60 } }));
