import { expect, test } from "vitest";
import { body, edit, LEFT_PADDLE, newGame, only, run } from "../../testing";
import { goTo, MAX_COMMAND, MIN_COMMAND, push } from "../command";

const steered = (options) => only(newGame(options), "input", "steering", "movement");

test.each([
  [1, 180],
  [-1, -180],
  [0.5, 90],
])("a push of %d moves the paddle %d in a quarter second, at 720 a second", (share, distance) => {
  const world = steered();
  run(world, 30, push(share));
  expect(body(world, LEFT_PADDLE).y).toBeCloseTo(distance);
});

test("against the AI the paddle is at the pointer on the next tick", () => {
  const world = steered({ mode: "classic" });
  run(world, 1, goTo(-250.5));
  expect(body(world, LEFT_PADDLE).y).toBeCloseTo(-250.5);
});

test("between two people it goes toward the pointer at key speed, and stops there", () => {
  const world = steered();
  run(world, 10, goTo(100));
  expect(body(world, LEFT_PADDLE).y).toBeCloseTo(60);
  run(world, 20, goTo(100));
  expect(body(world, LEFT_PADDLE)).toMatchObject({ y: expect.closeTo(100), vy: 0 });
});

test("between two people no command at all moves a paddle more than 6 units a tick", () => {
  const world = steered();
  for (let command = MIN_COMMAND; command <= MAX_COMMAND; command++) {
    edit(world, LEFT_PADDLE, "Position", { y: 0 });
    run(world, 1, command);
    expect(Math.abs(body(world, LEFT_PADDLE).y)).toBeLessThanOrEqual(6);
  }
});
