import { expect, test } from "vitest";
import { at } from "../catalog/courts/fair";
import { body, inPlay, put, run } from "../testing";
import patrol from "./patrol";

test("a moving block goes as far each way, and is back where it began", () => {
  const world = inPlay({ features: [patrol] });
  const block = put(world, at(200, 0, patrol.prefabs.movingBlock));
  const heights = [120, 240, 120].map((ticks) => run(world, ticks) && body(world, block).y);
  expect(heights).toEqual([120, -120, 0]);
});
