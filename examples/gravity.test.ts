import { expect, test } from "vitest";
import { BALL, body, inPlay, run, shoot } from "../src/testing";
import gravity from "./gravity";

test("a level ball falls by 500 units a second each second, and a waiting one stays", () => {
  const world = inPlay({ features: [gravity], balls: 2 });
  shoot(world, 0, 300, 100, 0);
  run(world, 30);
  expect([body(world).vy, body(world, BALL + 1).speed]).toEqual([expect.closeTo(-125), 0]);
});
