import { expect, test } from "vitest";
import { BENDS_FLIGHTS, playing, RIGHT_PADDLE, typesOf } from "../../testing";

const FIRE = { held: { left: ["fire"] } };

test("a bolt stuns and chips the other paddle, and losing a point repairs it", async () => {
  const { match, of, place } = await playing("lasers");
  place(0, 300, 1);
  expect(typesOf(match.step(90, FIRE))).toEqual(["boltFired", "boltHit"]);
  expect([of(RIGHT_PADDLE).Paddle.height, match.query("Bolt")]).toEqual([110, []]);
  expect(of(RIGHT_PADDLE).PaddleControl.stunned).toBeGreaterThan(0);
  place(620, 300, 900);
  match.step(10);
  expect(of(RIGHT_PADDLE).Paddle.height).toBe(130);
});

test("a gun can't fire until it has reloaded", async () => {
  const { match, place } = await playing("lasers");
  place(0, 300, 1);
  const shots = [100, 100, 0].map((wait) => {
    const events = typesOf(match.step(1, FIRE));
    match.step(wait);
    return events.includes("boltFired");
  });
  expect(shots).toEqual([true, false, true]);
});

test("the game's name switches all its systems", async () => {
  const { match } = await playing("lasers");
  match.setEnabled("lasers", false);
  const off = match.systems().filter(({ name, enabled }) => !enabled && !BENDS_FLIGHTS.includes(name));
  expect(off.map(({ name }) => name)).toEqual(["lasers.hit", "lasers.fire", "lasers.repair"]);
  expect(typesOf(match.step(1, FIRE))).toEqual([]);
});
