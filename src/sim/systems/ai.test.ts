import { expect, test } from "vitest";
import { BALL, body, edit, inPlay, LEFT_PADDLE, newGame, RIGHT_PADDLE, run, shoot } from "../../testing";
import { goTo, goToHeight, STILL } from "../command";
import { interceptY, timeToArrive } from "../physics/prediction";
import { DIFFICULTIES } from "../rules";

const commandIn = (world) => world.components.PaddleControl.command[RIGHT_PADDLE];
const targetOf = (world) => world.components.BallTarget.ball[RIGHT_PADDLE];

test("time to arrive is distance over speed, plus twice the way to the far edge for a receding ball", () => {
  const world = inPlay({ mode: "classic" });
  shoot(world, 76, 0, 250, 999);
  expect(timeToArrive(world, BALL, RIGHT_PADDLE)).toBe(500 / 250);
  shoot(world, -440, 0, -400, 0);
  expect(timeToArrive(world, BALL, RIGHT_PADDLE)).toBe((1016 + 2 * 200) / 400);
});

test("it targets the ball that arrives first: not the nearest, nor one that has passed", () => {
  const world = inPlay({ mode: "classic", balls: 3 });
  shoot(world, 476, 0, 50, 0, BALL);
  shoot(world, -440, 0, -1000, 0, BALL + 1);
  shoot(world, 600, 200, 100, 0, BALL + 2);
  run(world);
  expect(targetOf(world)).toBe(BALL + 1);
  shoot(world, 476, 0, 100, 0, BALL);
  run(world);
  expect(targetOf(world)).toBe(BALL);
});

test("a waiting ball is no target", () => {
  const world = newGame({ mode: "classic" });
  run(world, 100);
  expect(targetOf(world)).toBe(0);
});

test("it predicts through wall bounces", () => {
  const world = inPlay({ mode: "classic" });
  // 1000 across and 1200 up: 350 to the top, 700 to the bottom, and 150 back.
  shoot(world, 558.5 - 1000, 0, 500, 600);
  expect(interceptY(world, BALL, RIGHT_PADDLE)).toBeCloseTo(-200);
});

test.each(DIFFICULTIES)("%s waits to react, keeps to its speed, then stays still", (right) => {
  const world = newGame({ mode: "classic", right });
  const { reactionTicks, paddleSpeed } = world.rules.skills[1];
  shoot(world, -500, 100, 200, 20);
  const commands = Array.from({ length: 500 }, () => run(world) && commandIn(world));
  expect(commands.findIndex((command) => command !== goTo(0))).toBe(4 * Math.ceil(reactionTicks / 4));
  expect(world.components.PaddleControl.speed[RIGHT_PADDLE]).toBe(paddleSpeed);
  expect(new Set(commands.slice(200)).size).toBe(1);
});

test.each(["hard", "expert"] as const)("%s sends the ball away from its opponent", (right) => {
  for (const opponentY of [250, -250]) {
    const world = inPlay({ mode: "classic", right });
    edit(world, LEFT_PADDLE, "Position", { y: opponentY });
    world.components.AIControl.incoming[RIGHT_PADDLE] = 0;
    shoot(world, 0, 0, 500, 0);
    run(world, 140);
    expect(body(world).vx).toBeLessThan(0);
    expect(Math.sign(body(world).vy)).toBe(-Math.sign(opponentY));
  }
});

test.each(DIFFICULTIES)("two %s AIs don't rally for ever at the zones' top speed", (difficulty) => {
  const world = newGame({ mode: "watch", left: difficulty, right: difficulty, winningScore: 0 });
  const goals = run(world, 5 * 60 * 120).filter(({ type }) => type === "goal");
  expect(goals.length).toBeGreaterThanOrEqual(4);
});

test("its paddle gets no command while ai is off, and plays on afterwards", () => {
  const world = newGame({ mode: "classic" });
  shoot(world, -500, 300, 200, 0);
  run(world, 40);
  world.off.add("ai");
  run(world, 40);
  expect(commandIn(world)).toBe(STILL);
  world.off.clear();
  run(world);
  expect(goToHeight(commandIn(world))).toBeGreaterThan(200);
});
