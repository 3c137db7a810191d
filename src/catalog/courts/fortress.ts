import brick from "../../features/brick";
import { at, fair } from "./fair";

const strong = { Brick: { hitsLeft: 2 } };

/** Each side has a rampart. Its middle takes two hits. */
export const fortress = fair(
  ...[-300, -220, 220, 300].map((y) => at(170, y, brick.prefabs.brick)),
  ...[-40, 40].map((y) => at(250, y, brick.prefabs.brick, strong)),
);
