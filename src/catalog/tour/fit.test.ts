import { expect, test } from "vitest";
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
