import { NO_ENTITY } from "../src/ecs/ids";
import { curvedInterceptY } from "../src/features/spin";
import { type Command, goTo } from "../src/sim/command";
import { clamp, type Side, TICKS_PER_SECOND } from "../src/sim/court";
import { interceptY, isApproaching, timeToArrive } from "../src/sim/physics/prediction";
import { random } from "../src/sim/random";
import { paddleOf } from "../src/sim/state";
import type { World } from "../src/sim/world";

export interface Limits {
  readonly reactionMs: number;
  /** The standard deviation of its guess at the intercept, per 1000 units that the ball has yet to fly. */
  readonly misjudgement: number;
  /** The standard deviation of its hand, in units, which no watching corrects. */
  readonly tremor: number;
}

/** Gives one tick's command. */
export type Script = (world: World) => Command;

export const SCRIPTED_PLAYERS = {
  weak: { reactionMs: 350, misjudgement: 85, tremor: 22 },
  middle: { reactionMs: 250, misjudgement: 80, tremor: 20 },
  strong: { reactionMs: 170, misjudgement: 75, tremor: 18 },
} as const satisfies Record<string, Limits>;

const SPIN_NOTICED = 0.7;

/** Streams that the sim doesn't use. */
const JUDGEMENT_STREAM = 101;
const TREMOR_STREAM = 102;

/**
 * A stand-in for a person. It acts on what it saw one reaction time ago, guesses better as the ball
 * comes nearer, and moves its hand no faster than the keys move a paddle.
 */
export function scriptedPlayer(limits: Limits, side: Side): Script {
  const intentions = new Array<number>(Math.round((limits.reactionMs / 1000) * TICKS_PER_SECOND)).fill(0);
  let [watched, judgement, tremor, hand] = [NO_ENTITY, 0, 0, 0];

  function intend(world: World): number {
    const paddle = paddleOf(side);
    const ball = mostUrgent(world, paddle);
    if (ball !== watched) {
      watched = ball;
      judgement = gaussian(world, JUDGEMENT_STREAM, side) * limits.misjudgement;
      tremor = gaussian(world, TREMOR_STREAM, side) * limits.tremor;
    }
    if (ball === NO_ENTITY) return 0;
    const { Velocity } = world.components;
    const flight = timeToArrive(world, ball, paddle) * Math.hypot(Velocity.x[ball], Velocity.y[ball]);
    return (
      (curvedInterceptY(world, ball, paddle, SPIN_NOTICED) ?? interceptY(world, ball, paddle)) +
      (judgement * flight) / 1000 +
      tremor
    );
  }

  return (world) => {
    intentions.push(intend(world));
    const reach =
      (world.rules.paddleSpeed * world.components.PaddleControl.speedFactor[paddleOf(side)]) / TICKS_PER_SECOND;
    hand += clamp((intentions.shift() ?? 0) - hand, -reach, reach);
    return goTo(hand);
  };
}

export function mostUrgent(world: World, paddle: number): number {
  let [urgent, soonest] = [NO_ENTITY, Infinity];
  for (const ball of world.query("Ball")) {
    const time = timeToArrive(world, ball, paddle);
    if (time < soonest && isApproaching(world, ball, paddle)) [urgent, soonest] = [ball, time];
  }
  return urgent;
}

/** Three even draws add up to a close enough bell, with a standard deviation of a half. */
export function gaussian(world: World, stream: number, side: Side): number {
  return 2 * ([0, 1, 2].reduce((sum, draw) => sum + random(world, stream, 3 * side + draw), 0) - 1.5);
}
