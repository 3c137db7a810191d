import { expect, test } from "vitest";
import { at } from "../catalog/courts/fair";
import { defineFeature } from "../kit/feature";
import { body, inPlay, put, run, shoot, typesOf } from "../testing";
import portal from "./portal";

test.each([600, 20_000])("a ball at %d goes through a portal once, to its own partner", (speed) => {
  const world = inPlay({ features: [portal] });
  for (const [x, y, pair] of [
    [0, 200, 0],
    [0, -100, 1],
    [-300, -200, 0],
  ])
    put(world, at(x, y, portal.prefabs.portal, { Portal: { pair } }));
  shoot(world, -60, 200, speed, 0);
  expect(typesOf(run(world, speed > 1000 ? 3 : 40))).toEqual(["portalUsed"]);
  expect(body(world)).toMatchObject({ y: -200, vx: speed });
});

test("a portal with no partner does nothing", () => {
  const world = inPlay({ features: [portal] });
  put(world, at(0, 0, portal.prefabs.portal));
  shoot(world, -60, 0, 600, 0);
  expect(run(world, 30)).toEqual([]);
});

test("a ball that another feature lets pass flies over it", () => {
  const ghost = defineFeature({ name: "ghost", passes: { Ball: () => true } });
  const world = inPlay({ features: [portal, ghost] });
  for (const y of [0, 200]) put(world, at(0, y, portal.prefabs.portal));
  shoot(world, -60, 0, 600, 0);
  expect(run(world, 30)).toEqual([]);
});
