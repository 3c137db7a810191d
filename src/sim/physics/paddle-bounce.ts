import { NO_ENTITY } from "../../ecs/ids";
import { HALF_HEIGHT, outward, TICKS_PER_SECOND } from "../court";
import { radiusOfBall } from "../state";
import type { World } from "../world";
import { type Contact, MIN_PROGRESS, noteHit, PARTING_SPEED } from "./bounce";
import { returnByModel } from "./returns";
import { SKIN } from "./shape";

/** A paddle has a face, a back and two ends, and no corners: a ball that clips one is still returned. */

/** With less room than this to spare between a paddle and a wall, a ball would rattle without end. */
const MIN_ROOM = 4;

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

/** Ends a contact once the ball is no longer above or below that paddle. */
export function reviewContact(world: World, ball: number): void {
  const { Ball, Position, Solid } = world.components;
  const paddle = Ball.touching[ball];
  const reachX = Solid.halfWidth[paddle] + radiusOfBall(world, ball);
  if (Math.abs(Position.x[ball] - Position.x[paddle]) > reachX) Ball.touching[ball] = NO_ENTITY;
}
