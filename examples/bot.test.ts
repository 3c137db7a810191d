import { readFileSync } from "node:fs";
import { createMatch } from "pong-ecs";
import { expect, test } from "vitest";

const source = readFileSync(new URL("bot.ts", import.meta.url), "utf8");

test("it beats the normal AI", async () => {
  const match = await createMatch({ mode: "classic", ai: "normal", to: 3, features: [source] });
  match.step(60_000);
  expect(match.state().winner).toBe("left");
});
