import { expect, test } from "vitest";
import { isSetOff } from "./breaks";

const watch = (when, value = 0) => ({ id: 4, component: "Position", field: "x", when, value });

test("a value is passed in either direction, once, and not by appearing", () => {
  const steps = [
    [4, 5],
    [5, 6],
    [6, 4],
    [4, 4.5],
    [null, 9],
  ];
  expect(steps.map(([from, to]) => isSetOff(watch("passes", 5), from, to))).toEqual([true, false, true, false, false]);
});

test("a field stops being finite once, and not by going away", () => {
  const steps = [
    [1, Number.NaN],
    [Number.NaN, Number.NaN],
    [null, Infinity],
    [1, null],
  ];
  expect(steps.map(([from, to]) => isSetOff(watch("is not finite"), from, to))).toEqual([true, false, true, false]);
});
