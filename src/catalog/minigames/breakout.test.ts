import { expect, test } from "vitest";
import { BALL, playing, typesOf } from "../../testing";

const start = () => playing("breakout", { mode: "classic" });

test("the serve comes to the player, and a level return is tilted", async () => {
  const { match, of, place } = await start();
  expect(of(BALL).Velocity.x).toBeLessThan(0);
  place(-540, 0, -600);
  match.step(10);
  expect(Math.abs(of(BALL).Velocity.y)).toBe(70);
});

test("a brick is a point, and a bomb takes its eight neighbours with it", async () => {
  const { match, place } = await start();
  place(200, 225, 600);
  match.step(10);
  expect(match.state().score.left).toBe(1);
  place(250, 225, 600);
  expect(typesOf(match.step(5))).toContain("bombBlown");
  expect([match.state().score.left, match.query("Tile").length]).toEqual([9, 15]);
});

test("the last three bricks fall by themselves, and bring a life and the next wall", async () => {
  const { match } = await start();
  for (const tile of match.query("Tile").slice(3)) match.despawn(tile);
  match.step(1);
  expect(match.state()).toMatchObject({ score: { left: 3 + 3 * 5 }, hud: { Lives: 4, Wall: "2 of 3" } });
});

test("three misses end it", async () => {
  const { match, place } = await start();
  const phases = [1, 2, 3].map(() => {
    place(-620, 300, -900);
    match.step(10);
    return match.state().phase;
  });
  expect(phases).toEqual(["playing", "playing", "over"]);
});
