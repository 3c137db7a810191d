import { expect, test } from "vitest";
import { body, LEFT_PADDLE, newGame, RIGHT_PADDLE, run } from "../../testing";
import { push } from "../command";

test("each command reaches its own paddle only", () => {
  const world = newGame();
  run(world, 1, push(1));
  expect([body(world, LEFT_PADDLE).y, body(world, RIGHT_PADDLE).y]).toEqual([6, 0]);
});

test("a player's command never moves the AI's paddle", () => {
  const world = newGame({ mode: "classic" });
  world.off.add("ai");
  run(world, 10, push(1), push(1));
  expect(body(world, RIGHT_PADDLE).y).toBe(0);
});

test("with input off a moving paddle stops", () => {
  const world = newGame();
  run(world, 1, push(1));
  world.off.add("input");
  run(world, 10, push(1));
  expect(body(world, LEFT_PADDLE).y).toBe(6);
});
