import portal from "../../features/portal";
import { colour } from "../../kit/colour";
import { at, fair } from "./fair";

const second = { Portal: { pair: 1 }, Look: { colour: colour("yellow") } };

/** Two pairs, each joining opposite corners. */
export const crossroads = fair(at(150, 200, portal.prefabs.portal), at(-150, 200, portal.prefabs.portal, second));
