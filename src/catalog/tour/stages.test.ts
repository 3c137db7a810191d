import { expect, test } from "vitest";
import { setupWithRules } from "../../../test/support/setups";
import { openReplay } from "../../match/formats/open-replay";
import { exportReplay } from "../../match/formats/replay";
import { hashWorld } from "../../match/hash";
import { Match } from "../../match/match";
import { finish } from "../../match/work";
import { advance, edit, LEFT_PADDLE, RIGHT_PADDLE, run } from "../../testing";
import { COURT_NAMES } from "../courts/index";
import { STAGE_COUNT } from "../modes";
import { rulesForStage, STAGES, starsFor } from "./stages";

test("there are 15 stages, and each names a court that exists", () => {
  expect(STAGES).toHaveLength(15);
  for (const { options } of STAGES) expect([undefined, ...COURT_NAMES]).toContain(options.court);
});

test.each(STAGES.map(({ name }, index) => [index + 1, name]))(
  "stage %d, %s, is lost by standing still, and replays",
  (stage) => {
    const match = advance(Match.start(setupWithRules(rulesForStage(stage)), 1), 30_000);
    expect([match.isOver, starsFor(match.world)]).toEqual([true, 0]);
    expect(hashWorld(finish(openReplay(exportReplay(match))).world)).toBe(hashWorld(match.world));
  },
);

test.each([
  [0, 3],
  [1, 2],
  [2, 1],
])("a win that gives away %d points earns %d stars", (points, stars) => {
  const world = Match.start(setupWithRules(rulesForStage(1)), 1).world;
  edit(world, RIGHT_PADDLE, "Score", { points });
  edit(world, LEFT_PADDLE, "Score", { points: 3 });
  run(world, 361);
  expect(starsFor(world)).toBe(stars);
});

test("STAGE_COUNT is how many there are", () => {
  expect(STAGES).toHaveLength(STAGE_COUNT);
});
