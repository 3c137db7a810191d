import { NO_ENTITY } from "../../ecs/ids";
import { bitsOf } from "../buttons";
import { goTo, withButtons } from "../command";
import { opponentOf } from "../court";
import { piecesOf } from "../physics/look-ahead";
import { firstToArrive, isApproaching, pressureOf } from "../physics/prediction";
import { random, Stream } from "../random";
import { BALLS, paddleOf } from "../state";
import { aimOf, comesBack, findGap } from "../tactics";
import { defineSystem, type World } from "../world";
import { handOverCommand } from "./input";

/** The AI checks its prediction this often, in case something has changed the flight. */
const TICKS_PER_PLAN = 4;
/** A new intercept must differ by this many units before the AI cares, so it settles without jitter. */
const DEAD_ZONE = 2;

export const ai = defineSystem({
  name: "ai",
  about: "Picks each AI paddle's target, and commands the paddle as a player would.",
  queries: { paddles: ["AIControl", "BallTarget", "PaddleControl", "Paddle", "Position"], balls: BALLS },
  reads: [
    "MatchState",
    "aims",
    "Tactics",
    "passes",
    "Solid",
    "Barrier",
    "Previous",
    "Zones",
    "Kick",
    "Cushion",
    "Collider",
  ],
  writes: ["AIControl", "BallTarget", "PaddleControl"],
  run(world, { paddles, balls }): void {
    const { AIControl, BallTarget, Paddle, Tactics } = world.components;
    for (const paddle of paddles) {
      const target = firstToArrive(world, paddle, balls);
      BallTarget.ball[paddle] = target;
      notice(world, paddle, isWorthWatching(world, target, paddle) ? target : NO_ENTITY);
      const isPlanningTick = world.tick % TICKS_PER_PLAN === 0;
      const askedY = isPlanningTick ? askFeatures(world, paddle) : undefined;
      if (AIControl.delay[paddle] > 0) AIControl.delay[paddle]--;
      else if (isPlanningTick || Tactics.sweeps[paddle]) plan(world, paddle, askedY);

      const side = Paddle.side[paddle];
      if (!world.replaying && !world.isCommandUsed[side])
        world.commands[side] = withButtons(goTo(AIControl.goalY[paddle]), AIControl.holding[paddle]);
      handOverCommand(world, paddle);
    }
  },
});

function isWorthWatching(world: World, ball: number, paddle: number): boolean {
  if (ball === NO_ENTITY || isApproaching(world, ball, paddle)) return ball !== NO_ENTITY;
  if (piecesOf(world).length === 0) return false;
  // Looking ahead is costly, so between planning ticks it keeps its last answer.
  const isPlanningTick = world.tick % TICKS_PER_PLAN === 0;
  return isPlanningTick ? comesBack(world, ball, paddle) : world.components.AIControl.incoming[paddle] === ball;
}

/** A new shot takes a moment to react to, and gets one aiming error for its whole flight. */
function notice(world: World, paddle: number, incoming: number): void {
  const { AIControl, Paddle, Position } = world.components;
  const isComing = incoming !== NO_ENTITY && isApproaching(world, incoming, paddle);
  // A ball that it has just returned, and that a wall will send back, is a new shot too.
  const isReturned =
    AIControl.isApproaching[paddle] === 1 &&
    !isComing &&
    world.components.Ball.lastHit[incoming] === Paddle.side[paddle];
  AIControl.isApproaching[paddle] = Number(isComing);
  if (incoming === AIControl.incoming[paddle] && !isReturned) return;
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

/** Takes the buttons that the features' `ai` functions want held, and returns the height that one of them wants, if any. */
function askFeatures(world: World, paddle: number): number | undefined {
  const { AIControl, Paddle } = world.components;
  let height: number | undefined;
  AIControl.holding[paddle] = 0;
  for (const ask of world.assembly.aiHooks) {
    const { hold = [], y } = ask(world, Paddle.side[paddle]) ?? {};
    AIControl.holding[paddle] |= bitsOf(world.assembly.buttons, hold);
    height = y ?? height;
  }
  return height;
}

function plan(world: World, paddle: number, askedY: number | undefined): void {
  const { AIControl } = world.components;
  const ball = AIControl.incoming[paddle];
  const goalY =
    askedY ??
    (ball === NO_ENTITY ? 0 : findGap(world, ball, paddle, aimOf(world, ball, paddle) + AIControl.offset[paddle]));
  if (Math.abs(goalY - AIControl.goalY[paddle]) > DEAD_ZONE) AIControl.goalY[paddle] = Math.round(goalY);
}
