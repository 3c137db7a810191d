import { despawn } from "../../ecs/entities";
import { NOBODY } from "../court";
import { defineSystem } from "../world";

/** Wears a brick down with each hit, and removes it at the last. */
export const brick = defineSystem({
  name: "brick",
  queries: { bricks: ["Brick", "Solid"] },
  reads: ["Position"],
  writes: ["Brick"],
  run(world, { bricks }): void {
    if (bricks.length === 0) return;
    const { hitsLeft } = world.components.Brick;
    for (const { type, detail: solid } of world.events.list()) {
      const isHit = (type === "blockHit" || type === "bumperHit") && hitsLeft[solid] > 0;
      if (!isHit || --hitsLeft[solid] > 0) continue;
      world.events.emit("brickBroken", solid, NOBODY);
      despawn(world, solid);
    }
  },
});
