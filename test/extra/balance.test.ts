import { expect, test } from "vitest";
import { fittedRules } from "../../src/catalog/tour/fit";
import { rulesForStage, STAGES } from "../../src/catalog/tour/stages";
import { Match } from "../../src/match/match";
import { goTo, STILL } from "../../src/sim/command";
import { RIGHT } from "../../src/sim/court";
import { matchState } from "../../src/sim/state";
import { advance } from "../../src/testing";
import { setupWithRules } from "../support/setups";

/** What follows from the tuning as a whole. Any change of rule may call for new tuning, so `npm test` leaves this out. */

const HOSTED = STAGES.map((_, index) => index + 1).filter((stage) => rulesForStage(stage).features.includes("auto"));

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
