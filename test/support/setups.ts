import { CLASSIC, TWO_AIS } from "../../src/catalog/games";
import type { Setup } from "../../src/match/setup/setup";
import type { Rules } from "../../src/sim/rules";

/** For a match of which only the sim matters, whatever game and opponent its rules might have come from. */
export function setupWithRules(rules: Rules): Setup {
  return { game: CLASSIC, opponent: TWO_AIS, rules };
}
