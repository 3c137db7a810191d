import { NO_ENTITY } from "../../ecs/entities";
import { goTo } from "../command";
import { opponentOf } from "../court";
import { firstToArrive, interceptY, isApproaching } from "../physics/prediction";
import { RANDOM_RANGE, randomBits, Stream } from "../random";
import { BALLS, defineSystem, matchOf, paddleOf, type World } from "../world";

/** It checks its prediction this often, in case a power-up or an edit has changed the flight. */
const TICKS_PER_GLANCE = 4;
/** A new intercept must differ by this many units before the AI cares, so it settles without jitter. */
const DEAD_ZONE = 2;
/** The ball speed at which the widest miss is `aimError`. Faster balls are harder, so rallies end. */
const REFERENCE_SPEED = 1000;
/** The rally that is as hard as that speed. Once a ball's speed is capped, only this ends a rally. */
const REFERENCE_RALLY = 10;

/** Picks each AI paddle's target, and commands the paddle as a player would. */
export const ai = defineSystem({
  name: "ai",
  queries: { paddles: ["AIControl", "BallTarget", "PaddleControl", "Paddle", "Position"], balls: BALLS },
  reads: ["MatchState"],
  writes: ["AIControl", "BallTarget", "PaddleControl"],
  run(world, { paddles }): void {
    const { AIControl, BallTarget, Paddle, PaddleControl } = world.components;
    for (const paddle of paddles) {
      const target = firstToArrive(world, paddle);
      BallTarget.ball[paddle] = target;
      notice(world, paddle, target !== NO_ENTITY && isApproaching(world, target, paddle) ? target : NO_ENTITY);
      if (AIControl.delay[paddle] > 0) AIControl.delay[paddle]--;
      else if (world.tick % TICKS_PER_GLANCE === 0) plan(world, paddle);

      const side = Paddle.side[paddle] | 0;
      if (!world.replaying) world.commands[side] = goTo(AIControl.goalY[paddle]);
      PaddleControl.command[paddle] = world.commands[side];
    }
  },
});

/** A new shot takes a moment to react to, and gets one aiming error for its whole flight. */
function notice(world: World, paddle: number, incoming: number): void {
  const { AIControl, MatchState, Paddle, Position, Velocity } = world.components;
  if (incoming === AIControl.incoming[paddle]) return;
  AIControl.incoming[paddle] = incoming;
  // A running delay is not restarted, or a crowd of balls would freeze the paddle.
  AIControl.delay[paddle] ||= AIControl.reactionTicks[paddle];
  if (incoming === NO_ENTITY) return;

  const speed = Math.abs(Velocity.x[incoming]) + Math.abs(Velocity.y[incoming]);
  // The difference of two draws makes small errors common and large ones rare.
  const luck = (randomBits(world, Stream.aim, paddle) - randomBits(world, Stream.aim, -paddle)) / RANDOM_RANGE;
  const pressure = Math.max(speed / REFERENCE_SPEED, MatchState.rally[matchOf(world)] / REFERENCE_RALLY);
  const error = luck * AIControl.aimError[paddle] * pressure;
  // With its centre above the ball it sends the ball down, away from an opponent who is high.
  const opponentIsHigh = Position.y[paddleOf(world, opponentOf(Paddle.side[paddle]))] > 0;
  const placement = (opponentIsHigh ? 1 : -1) * AIControl.placement[paddle] * Paddle.halfHeight[paddle];
  AIControl.offset[paddle] = placement + error;
}

function plan(world: World, paddle: number): void {
  const { AIControl } = world.components;
  const ball = AIControl.incoming[paddle] | 0;
  const goalY = ball === NO_ENTITY ? 0 : interceptY(world, ball, paddle) + AIControl.offset[paddle];
  if (Math.abs(goalY - AIControl.goalY[paddle]) > DEAD_ZONE) AIControl.goalY[paddle] = Math.round(goalY);
}
