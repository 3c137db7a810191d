import { expect, test } from "vitest";
import { LEFT_PADDLE, newGame, only, RIGHT_PADDLE, run } from "../../testing";
import { push, STILL } from "../command";

const commandsIn = ({ components }) => [LEFT_PADDLE, RIGHT_PADDLE].map((id) => components.PaddleControl.command[id]);

test("each command reaches its own paddle only", () => {
  const world = only(newGame(), "input");
  run(world, 1, push(1));
  expect(commandsIn(world)).toEqual([push(1), STILL]);
});

test("a player's command never reaches the AI's paddle", () => {
  const world = only(newGame({ mode: "classic" }), "input");
  run(world, 1, push(1), push(1));
  expect(commandsIn(world)).toEqual([push(1), STILL]);
});

test("with input off, the last command doesn't linger", () => {
  const world = newGame();
  run(world, 1, push(1));
  world.off.add("input");
  run(world, 1, push(1));
  expect(commandsIn(world)).toEqual([STILL, STILL]);
});
