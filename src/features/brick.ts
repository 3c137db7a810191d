import { colour, defineFeature, sound, whole } from "pong-ecs";

/** A Solid that breaks. */
export default defineFeature({
  name: "brick",
  components: { Brick: { hitsLeft: whole(1, 100, 1) } },
  prefabs: {
    brick: {
      Position: {},
      Solid: { halfWidth: 15, halfHeight: 36 },
      Brick: {},
      Look: { colour: colour("amber"), bevel: 3, glow: 0, outline: 3 },
    },
  },
  systems: [
    {
      name: "brick",
      about: "Wears a brick down with each hit, and removes it at the last.",
      queries: { bricks: ["Brick", "Solid"] },
      reads: ["Position"],
      writes: ["Brick"],
      run(world, { bricks }): void {
        if (bricks.length === 0) return;
        const { hitsLeft } = world.components.Brick;
        for (const { type, other: brick } of world.events) {
          if (type !== "blockHit" || hitsLeft[brick] === 0 || --hitsLeft[brick] > 0) continue;
          world.emit("brickBroken", brick);
          world.despawn(brick);
        }
      },
    },
  ],
  kinds: { brick: "Brick" },
  events: { brickBroken: { sound: sound([19, 12, 7], 0.025, 0.7, "square"), sparks: { count: 16, speed: 420 } } },
  drawings: [
    {
      query: ["Brick", "Solid", "Look", "Position"],
      // Filled while it has more than one hit left.
      draw(pen, { components: { Brick, Solid } }, id): void {
        pen.box(pen.x, pen.y, Solid.halfWidth[id], Solid.halfHeight[id], {
          opacity: Brick.hitsLeft[id] > 1 ? 0.9 : 0.25,
        });
      },
    },
  ],
});
