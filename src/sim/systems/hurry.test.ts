import { expect, test } from "vitest";
import { at, PREFABS } from "../prefabs";
import { body, edit, inPlay, MATCH, put, run, shoot } from "../testing";

test.each([
  ["two blocks", PREFABS.block, 0],
  ["two portals", PREFABS.portal, 0],
  ["nothing, but is still", {}, 300],
])("a slowed ball that is caught between %s reaches a paddle within 10 seconds", (_, prefab, slowing) => {
  const world = inPlay({ court: "pillars" });
  for (const x of [-480, -300]) put(world, at(x, 0, prefab));
  edit(world, MATCH, "MatchState", { ballPace: 0.65 });
  shoot(world, -400, 0, 300 - slowing, 0);
  let ticks = 0;
  for (; Math.abs(body(world).x) < 540 && ticks < 2000; ticks++) run(world);
  expect([ticks > 4.5 * 120, ticks < 10 * 120]).toEqual([true, true]);
});
