import { expect, test } from "vitest";
import { at, PREFABS } from "../prefabs";
import { body, inPlay, put, run, shoot, typesOf } from "../testing";

test.each([600, 20_000])("a ball at %d goes through a portal once, to its own partner", (speed) => {
  const world = inPlay();
  for (const [x, y, pair] of [
    [0, 200, 0],
    [0, -100, 1],
    [-300, -200, 0],
  ])
    put(world, at(x, y, PREFABS.portal, { Portal: { pair } }));
  shoot(world, -60, 200, speed, 0);
  expect(typesOf(run(world, speed > 1000 ? 3 : 40))).toEqual(["portalUsed"]);
  expect(body(world)).toMatchObject({ y: -200, vx: speed });
});

test("a portal with no partner does nothing", () => {
  const world = inPlay();
  put(world, at(0, 0, PREFABS.portal));
  shoot(world, -60, 0, 600, 0);
  expect(run(world, 30)).toEqual([]);
});
