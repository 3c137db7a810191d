import { expect, test } from "vitest";
import { applyAction } from "../../match/actions/actions";
import { body, edit, inPlay, LEFT_PADDLE, newGame, only, put, RIGHT_PADDLE, run, shoot } from "../../testing";
import { goTo, push } from "../command";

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

test("a paddle's size follows its height, though movement is off", () => {
  const world = only(newGame());
  world.components.Paddle.height[LEFT_PADDLE] = 60;
  run(world);
  expect(world.components.Solid.halfHeight[LEFT_PADDLE]).toBe(30);
});

test("whatever has a Position and a Velocity moves, and stops when it loses one", () => {
  const world = inPlay();
  const id = put(world, { Position: { x: 10 }, Velocity: { x: 120, y: -60 } });
  run(world, 60);
  applyAction(world, { type: "detach", id, component: "Velocity" });
  run(world, 60);
  expect(body(world, id)).toMatchObject({ x: expect.closeTo(70), y: expect.closeTo(-30) });
});

test("a paddle ignores a sideways velocity while it is on its Rail", () => {
  const world = inPlay();
  edit(world, LEFT_PADDLE, "Velocity", { x: 120 });
  run(world, 10);
  applyAction(world, { type: "detach", id: LEFT_PADDLE, component: "Rail" });
  run(world, 10);
  expect(body(world, LEFT_PADDLE).x).toBeCloseTo(-566);
});
