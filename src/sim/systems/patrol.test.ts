import { expect, test } from "vitest";
import { at, PREFABS } from "../prefabs";
import { body, inPlay, put, run } from "../testing";

test("a moving block goes as far each way, and is back where it began", () => {
  const world = inPlay();
  const block = put(world, at(200, 0, PREFABS.movingBlock));
  const heights = [120, 240, 120].map((ticks) => run(world, ticks) && body(world, block).y);
  expect(heights).toEqual([120, -120, 0]);
});
