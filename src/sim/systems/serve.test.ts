import { expect, test } from "vitest";
import { BALL, body, inPlay, LEFT_PADDLE, newGame, RIGHT_PADDLE, run, scores, shoot } from "../../testing";
import { phaseOf } from "../state";

test("a new game has no points, and its paddles centred at ±576", () => {
  const world = newGame();
  expect(scores(world)).toEqual([0, 0]);
  expect(body(world, LEFT_PADDLE)).toMatchObject({ x: -576, y: 0 });
  expect(body(world, RIGHT_PADDLE)).toMatchObject({ x: 576, y: 0 });
});

test("the countdown calls three seconds, and the first ball leaves as it ends", () => {
  const world = newGame();
  const calls = run(world, 359).map(({ type, tick }) => [type, tick]);
  expect(calls).toEqual([1, 121, 241].map((tick) => ["countdownTicked", tick]));
  expect([phaseOf(world), body(world).speed]).toEqual(["countdown", 0]);
  run(world);
  expect(phaseOf(world)).toBe("playing");
  expect(body(world)).toMatchObject({ x: 0, y: 0, speed: expect.closeTo(576) });
});

test("serves go to either side, and fill ±36° without passing it", () => {
  const serves = Array.from({ length: 400 }, (_, seed) => body(inPlay({}, seed)));
  const degrees = serves.map((serve) => serve.degrees);
  expect(Math.max(...degrees.map(Math.abs))).toBeLessThanOrEqual(36);
  expect(Math.max(...degrees)).toBeGreaterThan(34);
  expect(Math.min(...degrees)).toBeLessThan(-34);
  expect(serves.filter(({ vx }) => vx > 0).length / 400).toBeCloseTo(0.5, 1);
});

test("after a goal that ball waits one second while the other plays on", () => {
  const world = inPlay({ balls: 2 });
  shoot(world, 629, 200, 600, 0);
  shoot(world, 0, 0, 100, 0, BALL + 1);
  const events = run(world, 121);
  expect(events.map(({ type, tick }) => [type, tick - 361])).toEqual([
    ["goal", 0],
    ["ballServed", 120],
  ]);
  expect(body(world, BALL + 1).x).toBeCloseTo((100 * 121) / 120);
});

test("several balls leave one after another", () => {
  const serves = run(newGame({ balls: 3 }), 490).filter(({ type }) => type === "ballServed");
  expect(serves.map(({ tick }) => tick)).toEqual([360, 420, 480]);
});
