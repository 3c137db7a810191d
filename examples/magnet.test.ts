import { expect, test } from "vitest";
import { createMatch } from "../src/index";
import { cueFor } from "../src/match/assembly";
import { kindOf } from "../src/match/console/inspect";
import { body, inPlay, run, shoot, typesOf } from "../src/testing";
import magnet from "./magnet";

test("a magnet has its own name, and pulls a ball that comes near, with one sound", () => {
  const world = inPlay({ features: [magnet] });
  const [id] = world.query("Magnet");
  shoot(world, -200, 100, 600, 0);
  const events = run(world, 40);
  expect([kindOf(world, id), typesOf(events), body(world).vy > 50]).toEqual(["magnet", ["magnetCaught"], true]);
  expect(cueFor(world, events[0]).sound).toBeDefined();
});

test("it is still a magnet when it is solid too", async () => {
  const match = await createMatch({ features: [magnet] });
  match.attach(match.query("Magnet")[0], "Solid");
  expect(match.state().entities.at(-1).kind).toBe("magnet");
});
