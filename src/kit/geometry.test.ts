import { expect, test } from "vitest";
import { direction } from "./geometry";

test("direction agrees with the engine's own cosine and sine", () => {
  for (let angle = -40; angle < 40; angle += 0.173) {
    expect(direction(angle)).toEqual({
      x: expect.closeTo(Math.cos(angle), 10),
      y: expect.closeTo(Math.sin(angle), 10),
    });
  }
});
