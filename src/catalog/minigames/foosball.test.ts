import { expect, test } from "vitest";
import { BALL, playing, typesOf } from "../../testing";

test("a side's players slide with its keeper", async () => {
  const { match, of } = await playing("foosball");
  const heights = () => match.query("Player").map((id) => of(id).Position.y);
  const before = heights();
  match.step(20, { left: 32 });
  expect(heights().map((y, at) => y > before[at])).toEqual([...Array(5).fill(true), ...Array(5).fill(false)]);
});

test.each([
  [[], 480],
  [["kick"], 1050],
])("with %j held, the keeper returns the ball at %d", async (left, speed) => {
  const { match, of, place } = await playing("foosball");
  place(-540, 0, -480);
  match.step(10, { held: { left } });
  expect(Math.hypot(of(BALL).Velocity.x, of(BALL).Velocity.y)).toBeCloseTo(speed);
});

test("a ball goes through a player from behind, and bounces off its front", async () => {
  const { match, place } = await playing("foosball");
  const hits = [1, -1].map((way) => {
    place(-380 - 40 * way, 180, 480 * way);
    return typesOf(match.step(15));
  });
  expect(hits).toEqual([[], ["blockHit"]]);
});
