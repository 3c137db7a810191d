import { mapValues } from "../ecs/world";
import { type Estimate, type Rung, rungAt } from "../kit/ladder";
import { AUTO, estimateIn } from "../match/auto";
import type { AnyPrefab } from "../sim/components";
import { LEFT, RIGHT } from "../sim/court";
import type { Rules } from "../sim/rules";
import type { World } from "../sim/world";
import { rulesForStage, starsFor } from "./stages";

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
  [1, 1.51],
  [1, 3.41],
  [0.98, 8.69],
  [1.15, 2.15],
  [1.13, 1.74],
  [1.15, 1.53],
  [1.13, 1.35],
  [0.99, 1.64],
  [1.12, 1.32],
  [1.13, 0.46],
  [1.15, 0.81],
  [1.14, 1.05],
  [0.98, 0.04],
  [0.7, 0.09],
  [0.77, 0.06],
];
/** What each loss does to those two, up to a point. */
const EASING = { pace: 0.92, leeway: 1.8, mostLosses: 6 };
/** A match is short, and each court asks something else, so the rating moves faster than in Classic. */
const LEAST_STEP = 100;

/** Auto plays the stage, in its host's manner. */
export function fittedRules(number: number, { value, shots, losses }: Standing, fit = FITS[number - 1]): Rules {
  const fixed = rulesForStage(number);
  if (!fixed.features?.includes("auto")) return fixed;
  const eased = Math.min(losses, EASING.mostLosses);
  const pace = fit[0] * EASING.pace ** eased;
  const ladder = ladderFor(fixed, pace, fit[1]);
  const { serveSpeed, reach: _, ...skill } = rungAt(ladder, value);
  const factor = fit[1] * EASING.leeway ** eased;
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
    auto: { ...AUTO, value, shots, leastStep: LEAST_STEP, ladder },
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
  return AUTO.ladder.map((rung) => ({
    reach: rung.reach,
    // A smash is flat, and asks little of the player unless it is angled.
    placement: opponent?.Kick ? 0.5 : 0,
    serveSpeed: Math.round(rung.serveSpeed * pace),
    aimError: Math.min(Math.round(rung.aimError / pace), 1000),
    paddleSpeed: Math.round((haste * rung.paddleSpeed * paddleSpeed) / peer.paddleSpeed),
    reactionTicks: Math.max(Math.round((rung.reactionTicks * reactionTicks) / peer.reactionTicks / haste), 1),
  }));
}

/** What a finished match of a stage makes of the standing that it was set from. */
export function standingAfter(world: World, before: Standing): Standing {
  return { ...before, ...estimateIn(world), losses: starsFor(world) > 0 ? 0 : before.losses + 1 };
}
