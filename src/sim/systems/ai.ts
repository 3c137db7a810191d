import { NO_ENTITY } from "../../ecs/ids";
import { goTo } from "../command";
import { opponentOf } from "../court";
import { piecesOf } from "../physics/foresight";
import { firstToArrive, isApproaching, pressureOf } from "../physics/prediction";
import { random, Stream } from "../random";
import { BALLS, paddleOf } from "../state";
import { aimOf, comesBack, findGap } from "../tactics";
import { defineSystem, type World } from "../world";

/** The AI checks its prediction this often, in case something has changed the flight. */
const TICKS_PER_GLANCE = 4;
/** A new intercept must differ by this many units before the AI cares, so it settles without jitter. */
const DEAD_ZONE = 2;

export const ai = defineSystem({
  name: "ai",
  about: "Picks each AI paddle's target, and commands the paddle as a player would.",
  queries: { paddles: ["AIControl", "BallTarget", "PaddleControl", "Paddle", "Position"], balls: BALLS },
  reads: ["MatchState", "aims", "Tactics", "passes", "Solid", "Barrier", "Previous", "Zones", "Kick", "Cushion"],
  writes: ["AIControl", "BallTarget", "PaddleControl"],
  run(world, { paddles, balls }): void {
    const { AIControl, BallTarget, Paddle, PaddleControl, Tactics } = world.components;
    for (const paddle of paddles) {
      const target = firstToArrive(world, paddle, balls);
      BallTarget.ball[paddle] = target;
      notice(world, paddle, isWorthWatching(world, target, paddle) ? target : NO_ENTITY);
      if (AIControl.delay[paddle] > 0) AIControl.delay[paddle]--;
      else if (world.tick % TICKS_PER_GLANCE === 0 || Tactics.sweeps[paddle]) plan(world, paddle);

      const side = Paddle.side[paddle];
      if (!world.replaying) world.commands[side] = goTo(AIControl.goalY[paddle]);
      PaddleControl.command[paddle] = world.commands[side];
    }
  },
});

function isWorthWatching(world: World, ball: number, paddle: number): boolean {
  if (ball === NO_ENTITY || isApproaching(world, ball, paddle)) return ball !== NO_ENTITY;
  if (piecesOf(world).length === 0) return false;
  // Looking ahead is costly, so between glances it keeps to what it thought.
  const isGlancing = world.tick % TICKS_PER_GLANCE === 0;
  return isGlancing ? comesBack(world, ball, paddle) : world.components.AIControl.incoming[paddle] === ball;
}

/** A new shot takes a moment to react to, and gets one aiming error for its whole flight. */
function notice(world: World, paddle: number, incoming: number): void {
  const { AIControl, Paddle, Position } = world.components;
  if (incoming === AIControl.incoming[paddle]) return;
  AIControl.incoming[paddle] = incoming;
  // A running delay is not restarted, or a crowd of balls would freeze the paddle.
  AIControl.delay[paddle] ||= AIControl.reactionTicks[paddle];
  if (incoming === NO_ENTITY) return;

  // The difference of two draws makes small errors common and large ones rare.
  const luck = random(world, Stream.aim, paddle) - random(world, Stream.aim, -paddle);
  const error = luck * AIControl.aimError[paddle] * pressureOf(world, incoming);
  // With its centre above the ball it sends the ball down, away from an opponent who is high.
  const opponentIsHigh = Position.y[paddleOf(opponentOf(Paddle.side[paddle]))] > 0;
  const placement = (opponentIsHigh ? 1 : -1) * AIControl.placement[paddle] * Paddle.halfHeight[paddle];
  AIControl.offset[paddle] = placement + error;
}

function plan(world: World, paddle: number): void {
  const { AIControl } = world.components;
  const ball = AIControl.incoming[paddle];
  const goalY =
    ball === NO_ENTITY ? 0 : findGap(world, ball, paddle, aimOf(world, ball, paddle) + AIControl.offset[paddle]);
  if (Math.abs(goalY - AIControl.goalY[paddle]) > DEAD_ZONE) AIControl.goalY[paddle] = Math.round(goalY);
}
