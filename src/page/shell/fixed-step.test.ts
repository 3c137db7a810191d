import { expect, test } from "vitest";
import { FixedStep } from "./fixed-step";

test.each([30, 60, 144, 240])("ten seconds at %d Hz are 1200 ticks", (hertz) => {
  const clock = new FixedStep();
  let ticks = 0;
  for (let frame = 0; frame < 10 * hertz; frame++) ticks += clock.ticksDue(1 / hertz, 1);
  expect(ticks + clock.alpha).toBeCloseTo(1200);
});

test.each([60, -1, Number.NaN])("%d seconds between two frames run no tick", (seconds) => {
  const clock = new FixedStep();
  expect([clock.ticksDue(seconds, 1), clock.alpha]).toEqual([0, 0]);
});
