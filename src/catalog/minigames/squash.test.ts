import { expect, test } from "vitest";
import { BALL, LEFT_PADDLE, playing } from "../../testing";

test("each return scores, and makes the ball faster and the paddle shorter; a miss keeps the best", async () => {
  const { match, of, place } = await playing("squash", { mode: "classic" });
  expect(of(BALL).Velocity.x).toBeGreaterThan(0);
  for (const _ of [1, 2]) {
    place(-540, 0, -600);
    match.step(10);
  }
  const { x, y } = of(BALL).Velocity;
  expect([match.state().score.left, of(LEFT_PADDLE).Paddle.height, y === 0]).toEqual([2, 162, false]);
  expect(Math.hypot(x, y)).toBeCloseTo(480 + 2 * 22);
  place(-620, 300, -900);
  match.step(10);
  expect([match.state().score.left, match.state().hud, of(LEFT_PADDLE).Paddle.height]).toEqual([2, { Balls: 2 }, 170]);
});
