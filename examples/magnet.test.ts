import { readFileSync } from "node:fs";
import { createMatch } from "pong-ecs";
import { expect, test } from "vitest";

const source = readFileSync(new URL("magnet.ts", import.meta.url), "utf8");

test("a magnet pulls a ball that comes near, and says so once", async () => {
  const match = await createMatch({ mode: "versus", features: [source] });
  const [[ball], [magnet]] = [match.query("Ball"), match.query("Magnet")];
  match.step(360);
  match.set(ball, "Position", { x: -200, y: 100 });
  match.set(ball, "Velocity", { x: 600, y: 0 });
  expect(match.step(40)).toMatchObject([{ type: "magnetCaught", entity: ball, other: magnet }]);
  expect(match.state().entities.find(({ id }) => id === ball).components.Velocity.y).toBeGreaterThan(50);
});

test("it is still a magnet when it is solid too", async () => {
  const match = await createMatch({ features: [source] });
  match.attach(match.query("Magnet")[0], "Solid");
  expect(match.state().entities.at(-1).kind).toBe("magnet");
});
