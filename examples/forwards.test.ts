import { expect, test } from "vitest";
import { push } from "../src/sim/command";
import { BALL, body, edit, inPlay, run, shoot } from "../src/testing";
import forwards from "./forwards";

test("each forward follows its own side's command", () => {
  const world = inPlay({ features: [forwards] });
  run(world, 10, push(1), push(-0.5));
  expect(world.query("Forward").map((id) => body(world, id).y)).toEqual([60, -30]);
});

test.each([
  ["returns the other side's shot", 1, -100, -600, 642],
  ["lets its own side's return through", 0, -300, 600, 600],
])("the left one %s", (_, lastHit, x, before, after) => {
  const world = inPlay({ features: [forwards] });
  shoot(world, x, 0, before, 0);
  edit(world, BALL, "Ball", { lastHit });
  run(world, 40);
  expect([body(world).vx, world.components.Ball.lastHit[BALL]]).toEqual([expect.closeTo(after), 0]);
});
