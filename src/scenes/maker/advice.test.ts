import { expect, test } from "vitest";
import { at } from "../../catalog/courts/fair";
import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { finish } from "../../match/work";
import { newMatch, PREFABS } from "../../testing";
import { problemsOf, simulate } from "./advice";

const { assembly, schema } = newMatch({ mode: "watch", pieces: [], winningScore: 0 }).world;
const { block, movingBlock, portal, field } = PREFABS;

test.each([
  [at(20, 50, block), /serve is blocked/],
  [at(0, 200, movingBlock), /serve is blocked/],
  [at(-540, 0, block), /paddle's lane/],
  [at(200, 200, portal), /no partner/],
])("a piece that won't play well is named (%#)", (piece, text) => {
  expect(problemsOf([at(0, 0, field), piece], schema)).toEqual([{ text: expect.stringMatching(text), pieces: [1] }]);
});

test.each(COURT_NAMES)("nothing is wrong with %s", (name) => {
  expect(problemsOf(COURTS[name], schema)).toEqual([]);
});

test("the simulation tells a fair court from one that shields a goal, and one that shields both", () => {
  const wall = (x) => at(x, 0, block, { Solid: { halfHeight: 360 } });
  const verdicts = [COURTS.pillars, [wall(620)], [wall(620), wall(-620)]].map((pieces) =>
    finish(simulate(assembly.setup, pieces)),
  );
  expect(verdicts).toEqual([
    undefined,
    expect.stringMatching(/unfair.* violet side won/),
    expect.stringMatching(/hardly ever end/),
  ]);
});
