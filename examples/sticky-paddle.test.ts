import { expect, test } from "vitest";
import { createMatch } from "../src/index";
import { push } from "../src/sim/command";
import { body, inPlay, LEFT_PADDLE, run, shoot, typesOf } from "../src/testing";
import stickyPaddle from "./sticky-paddle";

test("a sticky paddle holds a ball, carries it, and lets it go as it was hit", () => {
  const world = inPlay({ features: [stickyPaddle] });
  world.attach(LEFT_PADDLE, "Sticky", { ticksLeft: 500 });
  shoot(world, -555, 0, -600, 0);
  expect(typesOf(run(world, 2))).toEqual(["paddleHit", "ballStuck"]);
  run(world, 20, push(1));
  expect(body(world)).toMatchObject({ y: expect.closeTo(120), speed: 0 });
  run(world, 60);
  expect(body(world)).toMatchObject({ vx: expect.closeTo(642), vy: 0 });
});

test("Arcade offers it among the others, and its timer runs out", async () => {
  const match = await createMatch({ mode: "arcade", to: 0, features: [stickyPaddle] });
  match.attach(LEFT_PADDLE, "AIControl");
  for (let seconds = 0; match.query("Sticky").length === 0; seconds++) {
    expect(seconds).toBeLessThan(3600);
    match.step(120);
  }
  const [paddle] = match.query("Sticky");
  match.setEnabled("movement", false);
  match.step(12 * 120);
  expect(await match.why(paddle, "Sticky", "ticksLeft")).toMatchObject({ system: "powerUp", to: 0 });
});
