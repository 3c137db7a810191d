import { at, colour, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { portal } = PREFABS;
const second = { Portal: { pair: 1 }, Look: { colour: colour("otherPortal") } };

/** Two pairs, each joining opposite corners. */
export const crossroads = fair(at(150, 200, portal), at(-150, 200, portal, second));
