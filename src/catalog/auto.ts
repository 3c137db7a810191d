import { componentsOf } from "../ecs/inspect";
import { SIDES } from "../sim/court";
import type { Estimate } from "../sim/rules";
import { paddleOf } from "../sim/state";
import type { World } from "../sim/world";

export const NEWCOMER: Estimate = { value: 500, shots: 0 };

/** Tuned against the scripted players: see `npm run balance`. */
export const AUTO = {
  firstStep: 420,
  leastStep: 55,
  settlingShots: 25,
  trendStep: 40,
  ladder: [
    { serveSpeed: 180, aimError: 560, reactionTicks: 40, paddleSpeed: 400, placement: 0, reach: 78 },
    { serveSpeed: 260, aimError: 230, reactionTicks: 34, paddleSpeed: 480, placement: 0, reach: 67.5 },
    { serveSpeed: 340, aimError: 125, reactionTicks: 28, paddleSpeed: 580, placement: 0, reach: 62.5 },
    { serveSpeed: 450, aimError: 76, reactionTicks: 22, paddleSpeed: 720, placement: 0, reach: 61 },
    { serveSpeed: 580, aimError: 48, reactionTicks: 16, paddleSpeed: 950, placement: 0.1, reach: 60.5 },
    { serveSpeed: 740, aimError: 30, reactionTicks: 10, paddleSpeed: 1300, placement: 0.25, reach: 60 },
    { serveSpeed: 950, aimError: 16, reactionTicks: 5, paddleSpeed: 1800, placement: 0.4, reach: 60 },
  ],
};

/** What the match has made of its estimate, if it is against Auto. */
export function estimateIn(world: World): Estimate | undefined {
  const rating = SIDES.map((side) => componentsOf(world, paddleOf(side)).Rating).find(Boolean);
  return rating && { value: rating.value, shots: rating.shots };
}
