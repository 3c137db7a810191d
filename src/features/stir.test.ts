import { expect, test } from "vitest";
import { edit, inPlay, LEFT_PADDLE, RIGHT_PADDLE, run, shoot } from "../testing";
import { FEATURES } from ".";

/** The seconds until a goal, with both paddles standing still. */
function secondsToGoal(options, seed, prepare) {
  const world = inPlay({ features: FEATURES, ...options }, seed);
  prepare(world);
  return (run(world, 3600).find(({ type }) => type === "goal")?.tick ?? Infinity) / 120 - 3;
}
const level = (y) => (world) => {
  for (const paddle of [LEFT_PADDLE, RIGHT_PADDLE]) edit(world, paddle, "Position", { y });
  shoot(world, -500, y, 430, 0);
};
const inLane = [560, 615].map((x) => ({ Position: { x, y: 250 }, Portal: { radius: 10 } }));

test.each([
  ["a still paddle and a block", { court: "pillars" }, level(-260)],
  ["two still paddles, through the gap", { court: "pillars" }, level(0)],
  ["two portals behind a paddle", { pieces: inLane }, (world) => shoot(world, 580, 250, 400, 0)],
])("%s trade a ball for ever without it, and not for long with it", (_, options, prepare) => {
  expect(secondsToGoal({ ...options, features: FEATURES.filter(({ name }) => name !== "stir") }, 1, prepare)).toBe(
    Infinity,
  );
  for (let seed = 1; seed <= 10; seed++) expect(secondsToGoal(options, seed, prepare)).toBeLessThan(13);
});
