import { expect, test } from "vitest";
import { MODES } from "../../catalog/modes";
import { BALL, edit, inPlay, LEFT_PADDLE, newGame, RIGHT_PADDLE, run, scores, shoot } from "../../testing";
import { MATCH, phaseOf } from "../state";

test.each([
  [1, [1, 0]],
  [-1, [0, 1]],
])("a ball heading %d scores once for the far side, when its edge touches 640", (heading, expected) => {
  const world = inPlay();
  shoot(world, heading * 628.5, 200, heading * 120, 0);
  run(world);
  expect(scores(world)).toEqual([0, 0]);
  run(world);
  expect(scores(world)).toEqual(expected);
  run(world, 100);
  expect(scores(world)).toEqual(expected);
});

test.each([
  ["classic", "player", "ratio", 11],
  ["levels", "player", "ratio", 199],
  ["versus", "player", "zones", 11],
  ["arcade", "player", "zones", 21],
  ["watch", "normal", "zones", 11],
] as const)("%s has %s on the left, bounces by %s, and is won at %d", (mode, left, bounce, winningScore) => {
  expect(MODES[mode]).toMatchObject({ left, bounce, balls: 1 });
  expect(MODES[mode].right === "player").toBe(mode === "versus");
  const world = inPlay({ mode });
  edit(world, LEFT_PADDLE, "Score", { points: winningScore - 1 });
  run(world);
  expect(phaseOf(world)).toBe("playing");
  shoot(world, 629, 200, 600, 0);
  run(world);
  expect([phaseOf(world), scores(world)[0]]).toEqual(["over", winningScore]);
});

test("a winning score of 0 is endless", () => {
  const world = inPlay({ winningScore: 0 });
  edit(world, LEFT_PADDLE, "Score", { points: 5000 });
  shoot(world, 629, 200, 600, 0);
  run(world);
  expect([phaseOf(world), scores(world)[0]]).toEqual(["playing", 5001]);
});

test.each([
  [BALL, BALL + 1],
  [BALL + 1, BALL],
])("of two goals in one tick the earlier wins, though the later goes deeper (balls %d, %d)", (early, late) => {
  const world = inPlay({ balls: 2 });
  for (const paddle of [LEFT_PADDLE, RIGHT_PADDLE]) edit(world, paddle, "Score", { points: 10 });
  shoot(world, -629.5, 200, -240, 0, early); // a quarter of the way through the tick
  shoot(world, 610, 200, 4800, 0, late); // half way
  run(world);
  expect(scores(world)).toEqual([10, 11]);
  expect(world.components.MatchState.winner[MATCH]).toBe(1);
});

test("no score passes the winning score, however many balls arrive together", () => {
  const world = inPlay({ balls: 5, winningScore: 2 });
  for (let index = 0; index < 5; index++) shoot(world, 629, 200, 600, 0, BALL + index);
  run(world, 3);
  expect(scores(world)).toEqual([2, 0]);
});

test("a goal ends the rally, and the longest is kept", () => {
  const world = inPlay();
  const { rally, longestRally } = world.components.MatchState;
  shoot(world, 550, 0, 1400, 0);
  run(world, 120);
  expect(rally[MATCH]).toBe(2);
  shoot(world, 629, 200, 600, 0);
  run(world);
  expect([rally[MATCH], longestRally[MATCH]]).toEqual([0, 2]);
});

test("a ball that reaches an edge in the countdown scores nothing, and leaves as the countdown ends", () => {
  const world = newGame();
  shoot(world, 0, 200, 1500, 0);
  const served = run(world, 360).filter(({ type }) => type === "ballServed" || type === "goal");
  expect([served, scores(world)]).toMatchObject([[{ type: "ballServed", tick: 360, x: 0 }], [0, 0]]);
});
