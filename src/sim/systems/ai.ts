import { NO_ENTITY } from "../../ecs/entities";
import { has } from "../../ecs/world";
import { goTo } from "../command";
import { opponentOf } from "../court";
import { aim, findIntercept, firstToArrive, isApproaching } from "../physics/prediction";
import { pressureOf } from "../pressure";
import { RANDOM_RANGE, randomBits, Stream } from "../random";
import { tacticalY } from "../tactics";
import { BALLS, defineSystem, paddleOf, type World } from "../world";

/** It checks its prediction this often, in case a power-up or an edit has changed the flight. */
const TICKS_PER_GLANCE = 4;
/** A new intercept must differ by this many units before the AI cares, so it settles without jitter. */
const DEAD_ZONE = 2;

/** Picks each AI paddle's target, and commands the paddle as a player would. */
export const ai = defineSystem({
  name: "ai",
  queries: { paddles: ["AIControl", "BallTarget", "PaddleControl", "Paddle", "Position"], balls: BALLS },
  reads: ["MatchState", "Spin", "Tactics"],
  writes: ["AIControl", "BallTarget", "PaddleControl"],
  run(world, { paddles }): void {
    const { AIControl, BallTarget, Paddle, PaddleControl, Tactics } = world.components;
    for (const paddle of paddles) {
      const target = firstToArrive(world, paddle);
      BallTarget.ball[paddle] = target;
      notice(world, paddle, target !== NO_ENTITY && isApproaching(world, target, paddle) ? target : NO_ENTITY);
      if (AIControl.delay[paddle] > 0) AIControl.delay[paddle]--;
      else if (world.tick % TICKS_PER_GLANCE === 0 || Tactics.sweeps[paddle]) plan(world, paddle);

      const side = Paddle.side[paddle] | 0;
      if (!world.replaying) world.commands[side] = goTo(AIControl.goalY[paddle]);
      PaddleControl.command[paddle] = world.commands[side];
    }
  },
});

/** A new shot takes a moment to react to, and gets one aiming error for its whole flight. */
function notice(world: World, paddle: number, incoming: number): void {
  const { AIControl, Paddle, Position } = world.components;
  if (incoming === AIControl.incoming[paddle]) return;
  AIControl.incoming[paddle] = incoming;
  // A running delay is not restarted, or a crowd of balls would freeze the paddle.
  AIControl.delay[paddle] ||= AIControl.reactionTicks[paddle];
  if (incoming === NO_ENTITY) return;

  // The difference of two draws makes small errors common and large ones rare.
  const luck = (randomBits(world, Stream.aim, paddle) - randomBits(world, Stream.aim, -paddle)) / RANDOM_RANGE;
  const error = luck * AIControl.aimError[paddle] * pressureOf(world, incoming).factor;
  // With its centre above the ball it sends the ball down, away from an opponent who is high.
  const opponentIsHigh = Position.y[paddleOf(world, opponentOf(Paddle.side[paddle]))] > 0;
  const placement = (opponentIsHigh ? 1 : -1) * AIControl.placement[paddle] * Paddle.halfHeight[paddle];
  AIControl.offset[paddle] = placement + error;
}

function plan(world: World, paddle: number): void {
  const { AIControl, Spin } = world.components;
  const ball = AIControl.incoming[paddle] | 0;
  if (ball === NO_ENTITY) aim.height = 0;
  else if (Spin.rate[ball] !== 0 || has(world, paddle, "Tactics")) aim.height = tacticalY(world, ball, paddle);
  else findIntercept(world, ball, paddle);
  const goalY = aim.height + (ball === NO_ENTITY ? 0 : AIControl.offset[paddle]);
  if (Math.abs(goalY - AIControl.goalY[paddle]) > DEAD_ZONE) AIControl.goalY[paddle] = Math.round(goalY);
}
