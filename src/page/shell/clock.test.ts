import { expect, test } from "vitest";
import { Clock } from "./clock";

const ticksIn = (clock, seconds) =>
  Array.from({ length: seconds * 40 }, () => clock.ticksDue(1 / 40, 1)).reduce((sum, due) => sum + due);

test("a freeze stops time until resume, and a menu for as long as it is up", () => {
  let hasMenu = false;
  const clock = new Clock(() => hasMenu);
  clock.freeze();
  expect(ticksIn(clock, 1)).toBe(0);
  hasMenu = true;
  clock.resume();
  expect(ticksIn(clock, 1)).toBe(0);
  hasMenu = false;
  expect(ticksIn(clock, 1)).toBe(120);
});

test("a hold outlasts a resume, and ends with its work, also one that fails", async () => {
  const clock = new Clock(() => false);
  const held = clock.holdDuring(async () => {
    clock.resume();
    expect(ticksIn(clock, 1)).toBe(0);
    throw new Error("cancelled");
  });
  await expect(held).rejects.toThrow("cancelled");
  expect(ticksIn(clock, 1)).toBe(120);
});

test("a breather does not run out during a pause, and speed scales what follows", () => {
  const clock = new Clock(() => false);
  clock.delayResume();
  clock.freeze();
  ticksIn(clock, 5);
  clock.resume();
  expect(ticksIn(clock, 1)).toBe(0);
  ticksIn(clock, 1);
  clock.setSpeed(2);
  expect(ticksIn(clock, 1)).toBe(240);
});
