import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { codeInTutorial } from "../e2e/tutorial";
import { createMatch } from "../src/index";
import coins from "./coins";

const textOf = (name) => readFileSync(`examples/${name}.ts`, "utf8");

test("the tutorial starts with gravity, and its steps are all that the finished game adds", () => {
  const [first, ...steps] = codeInTutorial("ts").slice(0, -2);
  const linesOf = (text) =>
    text
      .slice(text.search(/^const/m))
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean)
      .sort();
  expect(first).toBe(textOf("gravity"));
  expect(linesOf(first.replace('  name: "gravity",\n', "") + steps.join(""))).toEqual(linesOf(textOf("coins")));
});

test("a scripted player who lifts the ball toward the coin takes more than one who doesn't, and the clock ends it", async () => {
  const scores = [];
  for (const lifts of [true, false]) {
    const match = await createMatch({ minigame: "coins", features: [coins], seed: 1 });
    const [[ball], [coin]] = [match.query("Ball"), match.query("Coin")];
    const heightOf = (id) => match.state().entities.find((each) => each.id === id).components.Position.y;
    for (let turn = 0; turn < 700 && match.state().phase !== "over"; turn++)
      match.step(12, { held: { left: lifts && turn % 2 && heightOf(ball) < heightOf(coin) - 70 ? ["lift"] : [] } });
    expect(match.state().phase).toBe("over");
    scores.push(match.state().score.left);
  }
  expect(scores[0]).toBeGreaterThan(scores[1]);
});
