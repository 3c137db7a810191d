import type { AnyPrefab } from "../../sim/components";
import { bricks } from "./bricks";
import { bumpers } from "./bumpers";
import { carnival } from "./carnival";
import { crossroads } from "./crossroads";
import { currents } from "./currents";
import { fortress } from "./fortress";
import { gates } from "./gates";
import { islands } from "./islands";
import { pillars } from "./pillars";
import { pinball } from "./pinball";
import { portals } from "./portals";
import { traffic } from "./traffic";
import { whirlpools } from "./whirlpools";

/** By the name that `court=` and the menus use. Keep the centre clear for the serve, and the paddles' lanes too. */
export const COURTS: Record<string, readonly AnyPrefab[]> = {
  bumpers,
  pinball,
  pillars,
  islands,
  gates,
  traffic,
  bricks,
  fortress,
  currents,
  whirlpools,
  portals,
  crossroads,
  carnival,
};
export const COURT_NAMES = Object.keys(COURTS);
