import { expect, test } from "vitest";
import { applyAction } from "./actions";
import { describeWorld } from "./inspect";
import { BALL, body, edit, inPlay, LEFT_PADDLE, newGame, RIGHT_PADDLE, run } from "./testing";

test.each([
  [99, "Position", { x: 0 }, /Unknown entity 99/],
  [BALL, "Score", { points: 1 }, /Valid names: Position, Previous, Velocity, Ball\./],
  [BALL, "constructor", {}, /Valid names/],
  [BALL, "Position", { x: 1, z: 1 }, /"z"\. Valid names: x, y/],
  [BALL, "Position", { x: 1, y: Number.NaN }, /Position\.y must be a finite number/],
  [BALL, "Velocity", { x: Infinity }, /Velocity\.x must be a finite number/],
  [BALL, "Velocity", { x: "5" }, /not "5"/],
  [BALL, "Position", null, /as an object/],
  [LEFT_PADDLE, "Score", { points: 12 }, /whole number from 0 to 11/],
  [LEFT_PADDLE, "Score", { points: 0.5 }, /whole number/],
  [LEFT_PADDLE, "Paddle", { side: 1 }, /read-only/],
  [RIGHT_PADDLE, "BallTarget", { ball: LEFT_PADDLE }, /a ball's id/],
])("an edit of %d %s to %o says what is valid, and changes nothing", (id, component, fields, message) => {
  const world = inPlay({ mode: "classic" });
  const before = describeWorld(world);
  expect(() => edit(world, id, component, fields)).toThrow(message);
  expect(describeWorld(world)).toEqual(before);
});

test("an unknown system is refused with the list of systems", () => {
  expect(() => applyAction(newGame(), { type: "switch", system: "AI", enabled: false })).toThrow(/input, ai, /);
});

test("a waiting ball that is given a velocity keeps it", () => {
  const world = newGame();
  edit(world, BALL, "Velocity", { x: 60 });
  run(world, 400);
  expect(body(world)).toMatchObject({ x: expect.closeTo(200), vx: 60 });
});
