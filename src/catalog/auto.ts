import { componentsOf } from "../ecs/inspect";
import { clamp, LEFT, RIGHT, SIDES } from "../sim/court";
import type { AutoRules, Estimate, Rules } from "../sim/rules";
import { paddleOf, scoreOf } from "../sim/state";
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

/** How Auto's lead at the end of one match moves the slack of the next, and the share of its speed that a unit of slack costs. */
export const SLACK = { perPoint: 0.5, maxLead: 10, min: -10, max: 25, slowing: 0.032 };

export function autoRulesFor(estimate: Estimate): AutoRules {
  const { slack = 0 } = estimate;
  const ladder = AUTO.ladder.map((rung) => ({
    ...rung,
    reach: rung.reach + slack,
    paddleSpeed: rung.paddleSpeed * (1 - slack * SLACK.slowing),
  }));
  return { ...AUTO, ...estimate, ladder };
}

/** What the match has made of its estimate, if it is against Auto. */
export function estimateIn(world: World): Estimate | undefined {
  const { Rating, AutoSkill } = Object.assign({}, ...SIDES.map((side) => componentsOf(world, paddleOf(side))));
  if (AutoSkill) return { value: AutoSkill.rating, shots: AutoSkill.points };
  if (!Rating) return undefined;
  const { auto, right } = world.rules;
  const lead = (scoreOf(world, RIGHT) - scoreOf(world, LEFT)) * (right === "auto" ? 1 : -1);
  const step = SLACK.perPoint * clamp(lead, -SLACK.maxLead, SLACK.maxLead);
  const slack = auto?.slack === undefined ? {} : { slack: clamp(auto.slack + step, SLACK.min, SLACK.max) };
  return { value: Rating.value, shots: Rating.shots, ...slack };
}

/** The rating that a match against Auto began with. */
export function firstRating({ auto, autoSkill }: Rules): number | undefined {
  return autoSkill?.rating ?? auto?.value;
}
