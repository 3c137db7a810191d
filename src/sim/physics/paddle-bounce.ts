import { NO_ENTITY } from "../../ecs/ids";
import { BALL_RADIUS, FACE_REACH, HALF_HEIGHT, outward, TICKS_PER_SECOND, WALL_Y } from "../court";
import { radiusOfBall } from "../state";
import type { World } from "../world";
import { type Contact, MIN_PROGRESS, noteHit, PARTING_SPEED } from "./bounce";
import { returnByModel } from "./returns";
import { SKIN } from "./shape";

/** A paddle has a face, a back and two ends, and no corners: a ball that clips one is still returned. */

/** With less room than this to spare between a paddle and a wall, a ball would rattle without end. */
const MIN_ROOM = 4;
/** A paddle's lane reaches at least this far from the net. */
const LANE_X = 588.5;

/** A paddle that has been made round, or that slides sideways, bounces a ball as any other box does. */
export function isPlainPaddle(world: World, solid: number): boolean {
  const { Position, Previous, Solid } = world.components;
  return world.has(solid, "Paddle") && Solid.rounding[solid] === 0 && Position.x[solid] === Previous.x[solid];
}

/** Parts a ball from a paddle. Gives a contact only if the ball now rests on an end. */
export function bounceOffPaddle(world: World, ball: number, paddle: number, elapsed: number): Contact | undefined {
  const { Ball, Kick, Paddle, Position, Previous, Solid, Velocity } = world.components;
  const side = Paddle.side[paddle];
  const halfHeight = Solid.halfHeight[paddle];
  const radius = radiusOfBall(world, ball);
  const reachX = Solid.halfWidth[paddle] + radius;
  const paddleY = Previous.y[paddle] + (Position.y[paddle] - Previous.y[paddle]) * elapsed;
  const offsetX = Position.x[ball] - Position.x[paddle];
  const offsetY = Position.y[ball] - paddleY;
  const awayX = Math.sign(offsetX) || -outward(side);
  const awayY = offsetY > 0 ? 1 : -1;
  const besideX = Position.x[paddle] + awayX * (reachX + SKIN);

  const isOnFlank = reachX - Math.abs(offsetX) <= halfHeight + radius - Math.abs(offsetY);
  const isLeaving = Velocity.x[ball] * awayX >= 0;
  // A corner that catches up with a leaving ball is part of the end.
  if (isOnFlank && !(isLeaving && Math.abs(offsetY) > halfHeight)) {
    Position.x[ball] = besideX;
    if (isLeaving) return undefined;
    const isFace = awayX !== outward(side);
    if (isFace) returnByModel(world, ball, paddle, awayX, offsetY / halfHeight);
    Velocity.x[ball] = awayX * Math.max(Math.abs(Velocity.x[ball]), Kick.speed[paddle]);
    noteHit(world, isFace ? "paddleHit" : "paddleEndHit", ball, paddle);
    return undefined;
  }

  // A pointer can move a paddle at any speed, but shoves a ball no harder than the keys do.
  const shove = Math.min(awayY * (Position.y[paddle] - Previous.y[paddle]) * TICKS_PER_SECOND, world.rules.paddleSpeed);
  const speedY = Math.max(Math.abs(Velocity.y[ball]), shove > 0 ? shove + PARTING_SPEED : 0);
  const speedX = Math.max(Math.abs(Velocity.x[ball]), speedY * MIN_PROGRESS);
  const gapToWall = HALF_HEIGHT - halfHeight - Math.max(awayY * paddleY, awayY * Position.y[paddle]);
  const isPinched = gapToWall < 2 * radius + MIN_ROOM;
  // With no room between the paddle and the wall, it slips out on the side that it is nearer to.
  if (isPinched) Position.x[ball] = besideX;
  else Position.y[ball] = paddleY + awayY * (halfHeight + radius + SKIN);
  Velocity.x[ball] = speedX * (isPinched ? awayX : Math.sign(Velocity.x[ball]) || awayX);
  Velocity.y[ball] = speedY * awayY;
  if (Ball.touching[ball] !== paddle) noteHit(world, "paddleEndHit", ball, paddle);
  Ball.touching[ball] = paddle;
  Ball.lastHit[ball] = side;
  return isPinched ? undefined : { solid: paddle, normalX: 0, normalY: awayY };
}

/** Whether a ball's line in this tick came near a wall or the paddles' lanes. */
function isNearAnEdge(world: World, ball: number): boolean {
  const { Position, Previous } = world.components;
  let frontX = LANE_X - BALL_RADIUS;
  let backX = LANE_X;
  for (const paddle of world.query("Paddle")) {
    frontX = Math.min(frontX, Math.abs(Position.x[paddle]) - FACE_REACH);
    backX = Math.max(backX, Math.abs(Position.x[paddle]) + FACE_REACH);
  }
  const start = Math.abs(Previous.x[ball]);
  const isInFront = start < frontX && Math.abs(Position.x[ball]) < frontX;
  const hasPassed = start > backX && Position.x[ball] / Previous.x[ball] > 1;
  return !(isInFront || hasPassed) || Math.max(Math.abs(Previous.y[ball]), Math.abs(Position.y[ball])) >= WALL_Y;
}

/** Ends a contact once the ball is clear of that paddle. Replays hold that an edit into mid-court does not. */
export function reviewContact(world: World, ball: number, hasBounced: boolean): void {
  const { Ball, Position, Solid } = world.components;
  const paddle = Ball.touching[ball];
  const isBeside =
    Math.abs(Position.x[ball] - Position.x[paddle]) <= Solid.halfWidth[paddle] + radiusOfBall(world, ball);
  if (!isBeside && (hasBounced || radiusOfBall(world, ball) !== BALL_RADIUS || isNearAnEdge(world, ball)))
    Ball.touching[ball] = NO_ENTITY;
}
