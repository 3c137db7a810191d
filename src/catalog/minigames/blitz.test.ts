import { expect, test } from "vitest";
import { playing, typesOf } from "../../testing";

test("a ball comes on at each interval, and every third is worth three", async () => {
  const { match, place } = await playing("blitz", { tuning: { blitz: { secondsPerBall: 1 } } });
  match.step(360);
  const [golden] = match.query("Golden");
  const before = match.state().score.left;
  expect([match.query("Ball").length, match.query("Golden").length]).toEqual([4, 1]);
  place(628, 300, 900, 0, golden);
  match.step(1);
  expect(match.state().score.left - before).toBe(3);
});

test("a tie at the end is sudden death, and the next point wins", async () => {
  const { match, place } = await playing("blitz", { tuning: { blitz: { seconds: 5 } } });
  place(0, 0, 1);
  expect(typesOf(match.step(610))).toEqual([...Array(4).fill("clockTicked"), "suddenDeath"]);
  expect(match.state()).toMatchObject({ phase: "playing", hud: { Time: "0:00" } });
  place(620, 300, 900);
  match.step(10);
  expect(match.state().winner).toBe("left");
});
