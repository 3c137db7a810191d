import { expect, test } from "vitest";
import { createMatch } from "../../index";

test("explain says what keeps an entity out of each query of a system", async () => {
  const match = await createMatch({ mode: "classic", seed: 1 });
  const [ball] = match.query("Ball");
  const [player, opponent] = match.query("Paddle");
  expect(match.explain(player, "input")).toEqual({ paddles: { missing: [], unwanted: [] } });
  expect(match.explain(opponent, "input")).toEqual({ paddles: { missing: [], unwanted: ["AIControl"] } });
  expect(match.explain(ball, "input")).toEqual({ paddles: { missing: ["PaddleControl", "Paddle"], unwanted: [] } });
  expect(() => match.explain(ball, "nope")).toThrow(/Valid names: input, ai/);
  expect(() => match.explain(999, "input")).toThrow(/999/);
});
