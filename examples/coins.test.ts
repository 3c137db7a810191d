import { readFileSync } from "node:fs";
import { createMatch } from "pong-ecs";
import { expect, test } from "vitest";

const source = readFileSync(new URL("coins.ts", import.meta.url), "utf8");

test("a scripted player who lifts the ball toward the coin takes more than one who doesn't, and the clock ends it", async () => {
  const scores = [];
  for (const lifts of [true, false]) {
    const match = await createMatch({ features: [source], seed: 1 });
    expect(match.state().hud).toEqual({ Time: "1:03" });
    const [[ball], [coin]] = [match.query("Ball"), match.query("Coin")];
    const heightOf = (id) => match.state().entities.find((each) => each.id === id).components.Position.y;
    for (let turn = 0; turn < 700 && match.state().phase !== "over"; turn++)
      match.step(12, { held: { left: lifts && turn % 2 && heightOf(ball) < heightOf(coin) - 70 ? ["lift"] : [] } });
    expect(match.state().phase).toBe("over");
    scores.push(match.state().score.left);
  }
  expect(scores[0]).toBeGreaterThan(scores[1]);
}, 60_000);
