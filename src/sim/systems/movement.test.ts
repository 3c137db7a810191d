import { expect, test } from "vitest";
import { goTo, push } from "../command";
import { body, inPlay, LEFT_PADDLE, newGame, RIGHT_PADDLE, run, shoot } from "../testing";

test("a ball covers its velocity in 120 ticks", () => {
  const world = inPlay();
  shoot(world, 0, 0, 300, -100);
  run(world, 120);
  expect(body(world)).toMatchObject({ x: expect.closeTo(300), y: expect.closeTo(-100) });
});

test("a paddle, 100 high, stops at the wall", () => {
  const world = newGame();
  run(world, 120, push(1), goTo(-360));
  expect([body(world, LEFT_PADDLE).y, body(world, RIGHT_PADDLE).y]).toEqual([360 - 50, -360 + 50]);
});
