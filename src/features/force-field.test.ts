import { expect, test } from "vitest";
import { at } from "../catalog/courts/fair";
import { body, inPlay, put, run, shoot, typesOf } from "../testing";
import forceField from "./force-field";

test.each([
  ["a current", { y: 900 }, 0],
  ["a well", { y: 0, inward: 900 }, -60],
])("%s bends a flight upward, at the same speed", (_, ForceField, y) => {
  const world = inPlay({ features: [forceField] });
  put(world, at(0, 0, forceField.prefabs.field, { ForceField }));
  shoot(world, -200, y, 600, 0);
  expect(typesOf(run(world, 80))).toEqual(["fieldEntered"]);
  expect([body(world).speed, body(world).degrees > 15]).toEqual([expect.closeTo(600), true]);
});

test("no field turns a ball back, or near to vertical", () => {
  const world = inPlay({ features: [forceField] });
  put(world, at(0, 0, forceField.prefabs.field, { ForceField: { radius: 2000, x: -1e5, y: 1e5 } }));
  shoot(world, -200, 0, 600, 0);
  run(world, 60);
  expect(body(world).vx).toBeGreaterThan(300);
});
