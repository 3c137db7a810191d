import { expect, test } from "vitest";
import { Series } from "./series";

test("a spike of one tick survives in an hour, and goes when its future is cut", () => {
  const series = new Series(0);
  for (let tick = 0; tick < 432_000; tick++) series.add(tick === 300_001 ? 9 : tick < 1000 ? null : 1);
  expect(series.buckets.length).toBeLessThanOrEqual(2048);
  expect([series.buckets[0], series.buckets[Math.floor(300_001 / series.ticksEach)]]).toEqual([undefined, [1, 9]]);
  series.forgetFrom(300_001);
  expect(series.next).toBeLessThanOrEqual(300_001);
  expect(series.buckets.flat()).not.toContain(9);
});
