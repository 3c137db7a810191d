import { expect, test } from "vitest";
import { at } from "../catalog/courts/fair";
import { cueFor } from "../match/assembly/assembly";
import { kindOf } from "../match/entities";
import { body, inPlay, put, run, shoot } from "../testing";
import block from "./block";

test("a block mirrors a ball, with a sound of its own", () => {
  const world = inPlay({ features: [block] });
  const id = put(world, at(200, 0, block.prefabs.block));
  shoot(world, 150, 0, 600, 0);
  const [hit] = run(world, 20);
  expect([body(world).vx, kindOf(world, id), cueFor(world, hit)]).toEqual([-600, "block", block.events.blockHit]);
});
