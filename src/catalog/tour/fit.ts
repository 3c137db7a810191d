import { mapValues } from "../../ecs/world";
import { MAX_RATING, rungAt } from "../../kit/ladder";
import type { AnyPrefab } from "../../sim/components";
import { LEFT, RIGHT } from "../../sim/court";
import type { Estimate, Rules, Rung } from "../../sim/rules";
import type { World } from "../../sim/world";
import { AUTO, estimateIn } from "../auto";
import { rulesForStage, STAGES, starsFor } from "./stages";

/** A stage of the Tour, fitted to one player. */

/** What a stage is set from. */
export interface Standing extends Estimate {
  /** At this stage, since it was last won. */
  readonly losses: number;
}

/**
 * For each stage: the ball's pace, as a share of what that rating gets on an empty court, and the odds that the opponent
 * misses, as a multiple of an equal's. Tuned with `npm run balance`, so that a rating holds steady and each chapter is a little harder.
 */
const FITS: [pace: number, leeway: number][] = [
  [1.2, 2.2],
  [1, 3.4],
  [0.92, 8],
  [1.05, 1.7],
  [1.08, 2.6],
  [1, 1.6],
  [1.02, 1.6],
  [0.95, 1.6],
  [1.06, 1.3],
  [1.13, 0.45],
  [1.15, 0.6],
  [1.15, 0.6],
  [1.33, 0.04],
  [0.93, 0.07],
  [1.02, 0.05],
];
/** What each loss does to those two, up to a point. */
const EASING = { pace: 0.9, leeway: 2.2, mostLosses: 6 };
/** Pieces trouble a weak player more than a strong one, so the pace runs from less than on an empty court to more. */
const SPREAD = [0.56, 1.75];
/** Pieces beat the opponent only with a quick ball, so below this rating it has more leeway. */
const QUICK_RATING = 1200;
/** How much more, as a share, at a rating of 0. */
const SLOW_LEEWAY = 1.5;
/** The share of first tries that can be won without moving the rating, at the first stage and the last. */
const WINS = [0.8, 0.3];
/** What a result that was sure not to happen would add to the rating. Shots alone say too little of who wins. */
const RESULT_STEP = 400;
/** A match is short, and each court asks something else, so the rating moves faster than in Classic. */
const MIN_STEP = 100;

/** A stage fitted to a standing, or with none at its fixed tuning. */
export function stageRules(number: number, standing?: Standing): Rules {
  return standing ? fittedRules(number, standing) : rulesForStage(number);
}

/** Auto plays the stage, in its host's manner. */
export function fittedRules(number: number, { value, shots, losses }: Standing): Rules {
  const fit = FITS[number - 1];
  const fixed = rulesForStage(number);
  if (!fixed.features?.includes("auto")) return fixed;
  const eased = Math.min(losses, EASING.mostLosses);
  const pace = fit[0] * EASING.pace ** eased;
  const extra = SLOW_LEEWAY * Math.max(1 - value / QUICK_RATING, 0);
  // A share of next to nothing would be no help.
  const leeway = fit[1] + extra * Math.max(fit[1], 0.7);
  // The cube soon overtakes even the least leeway, so that no stage holds anyone for long.
  const factor = Math.min(Math.max(leeway * EASING.leeway ** eased, (eased - 1) ** 3), 1000);
  const ladder = ladderFor(fixed, pace, factor);
  const { serveSpeed, reach: _, ...skill } = rungAt(ladder, value);
  // Whatever sets a ball's speed keeps in step with the serve.
  const paced = (prefab: AnyPrefab): AnyPrefab =>
    mapValues(prefab, (fields, name) => {
      const share = serveSpeed / fixed.serveSpeed;
      if (name === "Kick" || name === "Cushion") return { speed: Math.round((fields?.speed ?? 0) * share) };
      return fields;
    });
  return {
    ...fixed,
    right: "auto",
    serveSpeed,
    skills: [fixed.skills[LEFT], skill],
    auto: { ...AUTO, value, shots, leastStep: MIN_STEP, ladder },
    pieces: fixed.pieces?.map(paced),
    opponent: { ...paced(fixed.opponent ?? {}), Leeway: { factor } },
  };
}

/** Auto's ladder, on which the host is as much slower or quicker than Auto as it is at its fixed tuning. */
function ladderFor({ serveSpeed, skills, opponent }: Rules, pace: number, leeway: number): Rung[] {
  const peer = AUTO.ladder.reduce((best, rung) =>
    Math.abs(rung.serveSpeed - serveSpeed) < Math.abs(best.serveSpeed - serveSpeed) ? rung : best,
  );
  const { paddleSpeed, reactionTicks } = skills[RIGHT];
  // With little leeway it is quicker too, or it would lose the balls that it can't reach.
  const haste = Math.max(leeway ** -0.3, 1);
  const paceAt = (index: number): number => pace * between(SPREAD, index / (AUTO.ladder.length - 1));
  return AUTO.ladder.map((rung, index) => ({
    reach: rung.reach,
    // A smash is flat, and asks little of the player unless it is angled.
    placement: opponent?.Kick ? 0.5 : 0,
    serveSpeed: Math.round(rung.serveSpeed * paceAt(index)),
    aimError: Math.min(Math.round(rung.aimError / paceAt(index)), 1000),
    paddleSpeed: Math.round((haste * rung.paddleSpeed * paddleSpeed) / peer.paddleSpeed),
    reactionTicks: Math.max(Math.round((rung.reactionTicks * reactionTicks) / peer.reactionTicks / haste), 1),
  }));
}

/** What a finished match of a stage makes of the standing that it was set from. */
export function standingAfter(world: World, before: Standing): Standing {
  const { value, shots } = estimateIn(world) ?? before;
  const isWon = starsFor(world) > 0;
  const expected = between(WINS, ((world.rules.stage ?? 1) - 1) / (STAGES.length - 1));
  // A later try is eased, and says nothing of how a first one goes.
  const surprise = before.losses === 0 ? Number(isWon) - expected : 0;
  // An eased try flatters the player, and a lost one must not make the next harder.
  const next = Math.min(value + RESULT_STEP * surprise, isWon ? MAX_RATING : before.value);
  return {
    value: Math.max(next, 0),
    shots,
    losses: isWon ? 0 : before.losses + 1,
  };
}

function between([from, to]: number[], share: number): number {
  return from + (to - from) * share;
}
