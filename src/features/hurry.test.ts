import { expect, test } from "vitest";
import { at } from "../catalog/courts/fair";
import { MATCH } from "../sim/state";
import { BALL, BLOCK, body, edit, inPlay, put, run, shoot } from "../testing";
import hurry from "./hurry";

test.each([
  ["two blocks", BLOCK, 0],
  ["nothing, but is still", {}, 300],
])("a slowed ball that is caught between %s reaches a paddle within 10 seconds", (_, prefab, slowing) => {
  const world = inPlay({ features: [hurry], pieces: [] });
  for (const x of [-480, -300]) put(world, at(x, 0, prefab));
  edit(world, MATCH, "MatchState", { ballPace: 0.65 });
  shoot(world, -400, 0, 300 - slowing, 0);
  let ticks = 0;
  for (; Math.abs(body(world).x) < 540 && ticks < 2000; ticks++) run(world);
  expect([ticks > 4.5 * 120, ticks < 10 * 120]).toEqual([true, true]);
});

test("it tells whatever else could hold a ball, such as a portal, to let an overdue one pass", () => {
  const world = inPlay({ features: [hurry], pieces: [] });
  const piece = put(world, { Position: {} });
  const passing = [540, 541].map((ticksAway) => edit(world, BALL, "Hurry", { ticksAway }) ?? world.passes(BALL, piece));
  expect(passing).toEqual([false, true]);
});
