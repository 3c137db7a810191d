import { at, PREFABS } from "../prefabs";
import { fair } from "./fair";

const { brick } = PREFABS;
const strong = { Brick: { hitsLeft: 2 } };

/** Each side has a rampart. Its middle takes two hits. */
export const fortress = fair(
  ...[-300, -220, 220, 300].map((y) => at(170, y, brick)),
  ...[-40, 40].map((y) => at(250, y, brick, strong)),
);
