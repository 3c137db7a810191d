import { readFileSync } from "node:fs";
import { createMatch } from "pong-ecs";
import { expect, test } from "vitest";

const source = readFileSync(new URL("gravity.ts", import.meta.url), "utf8");

test("a level ball falls by 500 units a second each second, and a waiting one stays", async () => {
  const match = await createMatch({ features: [source], balls: 2 });
  const [flying, waiting] = match.query("Ball");
  const velocityOf = (ball) => match.state().entities.find(({ id }) => id === ball).components.Velocity;
  for (const { name } of match.systems()) match.setEnabled(name, name === "gravity");
  match.set(flying, "Velocity", { x: 100, y: 0 });
  match.step(30);
  expect([velocityOf(flying).y, velocityOf(waiting).y]).toEqual([expect.closeTo(-125), 0]);
});
