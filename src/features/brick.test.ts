import { expect, test } from "vitest";
import { at } from "../catalog/courts/fair";
import { body, inPlay, put, run, shoot, typesOf } from "../testing";
import brick from "./brick";

test("a brick returns each ball that it takes, and breaks at its last", () => {
  const world = inPlay({ features: [brick] });
  const id = put(world, at(200, 0, brick.prefabs.brick, { Brick: { hitsLeft: 2 } }));
  const hits = [1, 2, 3].map(() => {
    shoot(world, 150, 0, 600, 0);
    return [typesOf(run(world, 20)), body(world).vx];
  });
  expect(hits).toEqual([
    [["blockHit"], -600],
    [["blockHit", "brickBroken"], -600],
    [[], 600],
  ]);
  expect(world.has(id, "Solid")).toBe(false);
});
