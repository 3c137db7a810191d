import { expect, test } from "vitest";
import { setupWithRules } from "../../../test/support/setups";
import { Match } from "../../match/match";
import { goTo, STILL } from "../../sim/command";
import { RIGHT } from "../../sim/court";
import { matchState } from "../../sim/state";
import { advance } from "../../testing";
import { fittedRules } from "./fit";
import { rulesForStage, STAGES } from "./stages";

const NUMBERS = STAGES.map((_, index) => index + 1);
const HOSTED = NUMBERS.filter((stage) => rulesForStage(stage).features.includes("auto"));

test.each(HOSTED)("stage %d is quicker for a better player, and eases after a loss", (stage) => {
  const [weak, strong, beaten] = [
    [300, 0],
    [1800, 0],
    [1800, 2],
  ].map(([value, losses]) => fittedRules(stage, { value, shots: 0, losses }));
  expect(weak.serveSpeed).toBeLessThan(strong.serveSpeed);
  expect(beaten.serveSpeed).toBeLessThan(strong.serveSpeed);
  expect(beaten.opponent.Leeway.factor).toBeGreaterThan(strong.opponent.Leeway.factor);
  expect(Object.keys(strong.opponent)).toEqual([...Object.keys(rulesForStage(stage).opponent), "Leeway"]);
});

test.each([STILL, goTo(360)])("a player who holds command %d soon loses each stage, at its easiest", (command) => {
  for (const stage of HOSTED) {
    const { world } = advance(
      Match.start(setupWithRules(fittedRules(stage, { value: 0, shots: 0, losses: 6 })), 1),
      20_000,
      command,
    );
    expect([stage, matchState(world, "winner")]).toEqual([stage, RIGHT]);
  }
});
