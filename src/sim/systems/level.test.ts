import { expect, test } from "vitest";
import { edit, inPlay, LEFT_PADDLE, newGame, RIGHT_PADDLE, run, scores } from "../../testing";
import { LEVELS } from "../levels";
import { MATCH } from "../state";
import { skipLevel } from "./level";

const THRESHOLDS = [0, 5, 10, 15, 20, ...Array.from({ length: 17 }, (_, index) => 30 + 10 * index)];
const levelOf = (world) => world.components.MatchState.level[MATCH];

test("there are 22 levels, and each starts exactly at its threshold with its row of the table", () => {
  const world = inPlay({ mode: "levels" });
  world.off.add("scoring");
  expect(LEVELS).toHaveLength(22);
  for (const [index, threshold] of [...THRESHOLDS.entries()].slice(1)) {
    edit(world, LEFT_PADDLE, "Score", { points: threshold - 1 });
    run(world);
    expect(levelOf(world)).toBe(index);
    edit(world, LEFT_PADDLE, "Score", { points: threshold });
    run(world);
    expect(levelOf(world)).toBe(index + 1);
    expect(world.query("Ball")).toHaveLength(LEVELS[index].balls);
    expect(world.components.MatchState.serveSpeed[MATCH]).toBe(LEVELS[index].serveSpeed);
    expect(world.components.PaddleControl.speed[RIGHT_PADDLE]).toBe(LEVELS[index].aiSpeed);
  }
});

test("nothing in the table falls, each level raises something, and the balls go from 1 to at least 8", () => {
  for (let index = 1; index < LEVELS.length; index++) {
    const rises = ["balls", "serveSpeed", "aiSpeed"].map((key) => LEVELS[index][key] - LEVELS[index - 1][key]);
    expect(Math.min(...rises)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...rises)).toBeGreaterThan(0);
  }
  expect(LEVELS[0].balls).toBe(1);
  expect(LEVELS[21].balls).toBeGreaterThanOrEqual(8);
});

test("the AI's score has no say, and the player may be on the right", () => {
  for (const [seats, level] of [
    [{}, 1],
    [{ left: "easy", right: "player" }, 8],
  ] as const) {
    const world = inPlay({ mode: "levels", ...seats });
    edit(world, RIGHT_PADDLE, "Score", { points: 50 });
    run(world);
    expect(levelOf(world)).toBe(level);
  }
});

test("skips go from threshold to threshold, mark the run, and stop on the last level", () => {
  const world = inPlay({ mode: "levels" });
  edit(world, LEFT_PADDLE, "Score", { points: 3 });
  const reached = Array.from({ length: 23 }, () => {
    skipLevel(world);
    return scores(world)[0];
  });
  expect(reached).toEqual([...THRESHOLDS.slice(1), 190, 190]);
  expect(world.components.MatchState.skipped[MATCH]).toBe(1);
});

test.each([
  ["during the countdown", () => newGame({ mode: "levels" })],
  ["without levels", () => inPlay({ mode: "classic" })],
])("there is no skip %s", (_, create) => {
  const world = create();
  skipLevel(world);
  expect([scores(world)[0], world.components.MatchState.skipped[MATCH]]).toEqual([0, 0]);
});

test("a skip never passes a lower winning score", () => {
  const world = inPlay({ mode: "levels", winningScore: 3 });
  skipLevel(world);
  expect(scores(world)[0]).toBe(3);
});
