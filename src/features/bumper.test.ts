import { expect, test } from "vitest";
import { at } from "../catalog/courts/fair";
import { cueFor } from "../match/assembly/assembly";
import { kindOf } from "../match/entities";
import { body, inPlay, put, run, shoot } from "../testing";
import bumper from "./bumper";

test("a bumper kicks a ball away, with a sound that another Solid doesn't have", () => {
  const hits = [bumper.prefabs.bumper, { Solid: {} }].map((prefab) => {
    const world = inPlay({ features: [bumper] });
    const id = put(world, at(200, 0, prefab));
    shoot(world, 150, 0, 600, 0);
    const [hit] = run(world, 20);
    return [body(world).vx, kindOf(world, id), cueFor(world, hit)];
  });
  expect(hits).toEqual([
    [-900, "bumper", bumper.events.blockHit],
    [-600, "other", {}],
  ]);
});
