import { NO_ENTITY } from "../../ecs/entities";
import { has } from "../../ecs/world";
import type { AutoRules } from "../auto";
import { rungAt } from "../auto";
import { MAX_RATING } from "../components";
import type { Side } from "../court";
import { clamp, opponentOf, PADDLE_HALF_HEIGHT } from "../court";
import { firstToArrive } from "../physics/prediction";
import { pressureOf } from "../pressure";
import type { World } from "../world";
import { defineSystem, isAI, matchOf, paddleOf } from "../world";

/** The share of the trend that each shot keeps. */
const TREND_MEMORY = 0.95;

/**
 * Auto. Each return raises the player's rating and each miss lowers it, by how surprising that was. Between points
 * the AI's skill and the ball's pace follow the rating. It never looks at the score.
 */
export const adapt = defineSystem({
  name: "adapt",
  queries: { raters: ["Rating", "AIControl", "PaddleControl", "Paddle"] },
  reads: ["Ball", "Twin", "Position", "Velocity"],
  writes: ["Rating", "AIControl", "PaddleControl", "MatchState"],
  run(world, { raters }): void {
    const { auto } = world.rules;
    if (!auto || world.events.count === 0) return;
    for (const paddle of raters) {
      const player = opponentOf(world.components.Paddle.side[paddle]);
      if (!isAI(world, player)) rate(world, auto, paddle, player);
    }
  },
});

function rate(world: World, auto: AutoRules, paddle: number, player: Side): void {
  const { Rating } = world.components;
  let [returns, misses, hasPointEnded] = [0, 0, false];
  for (const { type, side, entity } of world.events.list()) {
    if (type === "paddleHit" && side === player) returns++;
    if (type === "goal" && side !== player) misses++;
    if (type === "goal" && !has(world, entity, "Twin")) hasPointEnded = true;
  }
  // The steps shrink as the evidence grows, and grow again when the surprises all go one way.
  const settled = auto.firstStep / (1 + Rating.shots[paddle] / auto.settlingShots);
  const trend = Rating.trend[paddle];
  const step = clamp(Math.max(settled, auto.trendStep * trend * trend), auto.leastStep, auto.firstStep);
  const surprise = returns * Rating.risk[paddle] - misses * (1 - Rating.risk[paddle]);
  Rating.value[paddle] = clamp(Rating.value[paddle] + step * surprise, 0, MAX_RATING);
  if (returns + misses > 0) Rating.trend[paddle] = trend * TREND_MEMORY + surprise;
  Rating.shots[paddle] += returns + misses;
  if (hasPointEnded) playAtRating(world, auto, paddle);
  const ball = firstToArrive(world, paddleOf(world, player));
  if (ball !== NO_ENTITY) Rating.risk[paddle] = riskOf(world, ball, auto, Rating.playingAt[paddle]);
}

function playAtRating(world: World, auto: AutoRules, paddle: number): void {
  const { AIControl, MatchState, PaddleControl, Rating } = world.components;
  const rung = rungAt(auto, Rating.value[paddle]);
  Rating.playingAt[paddle] = Rating.value[paddle];
  AIControl.reactionTicks[paddle] = rung.reactionTicks;
  AIControl.aimError[paddle] = rung.aimError;
  AIControl.placement[paddle] = rung.placement;
  PaddleControl.speed[paddle] = rung.paddleSpeed;
  MatchState.serveSpeed[matchOf(world)] = rung.serveSpeed;
}

/** How often the AI itself would miss this ball. A player who does as well is its equal. */
function riskOf(world: World, ball: number, auto: AutoRules, rating: number): number {
  const { aimError, placement, reach } = rungAt(auto, rating);
  const widest = aimError * pressureOf(world, ball).factor;
  // Its error is the difference of two even draws, whose tail is a square.
  const tail = (room: number): number => (widest > room ? ((1 - room / widest) * (1 - room / widest)) / 2 : 0);
  return tail(reach - placement * PADDLE_HALF_HEIGHT) + tail(reach + placement * PADDLE_HALF_HEIGHT);
}
