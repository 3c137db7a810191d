import { expect, test } from "vitest";
import { createMatch } from "../src/index";
import bot from "./bot";

test("it beats the normal AI", async () => {
  const match = await createMatch({ mode: "classic", ai: "normal", to: 3, features: [bot] });
  match.step(60_000);
  expect(match.state().winner).toBe("left");
});
