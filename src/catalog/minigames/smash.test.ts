import { expect, test } from "vitest";
import { BALL, LEFT_PADDLE, playing, RIGHT_PADDLE, typesOf } from "../../testing";

const GRIP = { held: { left: ["grip"] } };

test.each([
  [20, "ballThrown", 600, 700],
  [150, "ballSmashed", 1349, 1351],
  [260, "ballFizzled", 329, 331],
])("a ball that is held for %d ticks ends in %s", async (ticks, event, slowest, fastest) => {
  const { match, of, place } = await playing("smash");
  place(-550, 0, -600);
  const events = typesOf([...match.step(ticks, GRIP), ...match.step(1)]);
  const speed = Math.hypot(of(BALL).Velocity.x, of(BALL).Velocity.y);
  expect(events).toEqual(["paddleHit", "ballCaught", ...(ticks > 110 ? ["fullyCharged"] : []), event]);
  expect([speed > slowest, speed < fastest]).toEqual([true, true]);
});

test("the paddles wear down in a rally, and a win needs a lead of two", async () => {
  const { match, of, place } = await playing("smash");
  place(-550, 0, -600);
  match.step(10);
  expect(of(RIGHT_PADDLE).Paddle.height).toBe(126);
  match.set(RIGHT_PADDLE, "Score", { points: 6 });
  const winners = [7, 8].map((points) => {
    match.set(LEFT_PADDLE, "Score", { points });
    match.step(1);
    return match.state().winner;
  });
  expect(winners).toEqual([null, "left"]);
});
