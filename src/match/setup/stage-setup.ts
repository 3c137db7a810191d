import { newGame } from "../../catalog/games";
import { type Standing, stageRules } from "../../catalog/tour/fit";
import { STAGES } from "../../catalog/tour/stages";
import type { Setup } from "./setup";

/** A stage of the Tour is a court with a host of its own for an opponent. With no standing, it has its fixed tuning. */
export function setupOfStage(number: number, standing?: Standing): Setup {
  const rules = stageRules(number, standing);
  const options = { ...STAGES[number - 1].options, winningScore: rules.winningScore };
  return { game: newGame({ mode: "custom", options }), opponent: { against: standing ? "auto" : "normal" }, rules };
}
