import { NOBODY, TICKS_PER_SECOND } from "../court";
import type { EventType } from "../events";
import { matchState, radiusOfBall } from "../state";
import type { World } from "../world";
import { MAX_RATIO, returnByModel } from "./returns";
import { faceOf, probe, SKIN, shapeOf } from "./shape";
import { ownerOf } from "./sweep";

/** Horizontal over vertical speed in the steepest ratio bounce. Every other bounce keeps to it too. */
export const MIN_PROGRESS = (1 - MAX_RATIO) / MAX_RATIO;
/** A shoved ball outruns what shoved it by this much, in units a second, so that they part. */
export const PARTING_SPEED = 60;
/** A ball that is further inside than this, in units, did not come in through the surface. */
const BURIED = 1e-3;
/** A kick or a shove leaves a slower ball with at most this multiple of its speed, so that many never add up. */
const MAX_GAIN = 1.2;

/** Where a ball rests on a Solid, with the way out of it. */
export interface Contact {
  readonly solid: number;
  readonly normalX: number;
  readonly normalY: number;
}

export function bounceOffBarrier(world: World, ball: number, barrier: number): void {
  const { Barrier, Kick, Position, Velocity } = world.components;
  const { isUpright, front, line } = faceOf(world, barrier, radiusOfBall(world, ball));
  const isOneWay = Barrier.oneWay[barrier] === 1;
  const speeds = isUpright ? Velocity.x : Velocity.y;
  if (!isOneWay) (isUpright ? Position.x : Position.y)[ball] = line;
  speeds[ball] = front * Math.max(Math.abs(speeds[ball]), Kick.speed[barrier]);
  noteHit(world, isOneWay ? "barrierHit" : "wallHit", ball, barrier);
}

/** Parts a ball from a box or a circle. Does nothing, and gives no contact, if the ball is buried in it. */
export function bounceOffBox(world: World, ball: number, solid: number, elapsed: number): Contact | undefined {
  const { Ball, Position, Solid } = world.components;
  const shape = shapeOf(world, solid, elapsed, radiusOfBall(world, ball));
  const offsetY = Position.y[ball] - shape.centreY;
  const { depth, outX, outY } = probe(shape, Position.x[ball] - shape.centreX, offsetY);
  if (depth > BURIED) return undefined;
  Position.x[ball] += outX * (depth + SKIN);
  Position.y[ball] += outY * (depth + SKIN);
  const contact = { solid, normalX: outX, normalY: outY };
  // A ball that is waiting for its serve is only pushed aside.
  if (Ball.wait[ball] > 0) return contact;

  const isOnFace = Math.abs(outX) > Math.abs(outY);
  const isReturned = isOnFace && returnByModel(world, ball, solid, Math.sign(outX), offsetY / Solid.halfHeight[solid]);
  rebound(world, ball, contact);
  noteHit(world, !world.has(solid, "Paddle") ? "blockHit" : isReturned ? "paddleHit" : "paddleEndHit", ball, solid);
  return contact;
}

/** How far the Solid moves along the way out, in the whole tick. */
export function advanceOf(world: World, { solid, normalX, normalY }: Contact): number {
  const { Position, Previous } = world.components;
  return (Position.x[solid] - Previous.x[solid]) * normalX + (Position.y[solid] - Previous.y[solid]) * normalY;
}

/** Mirrors the ball in the surface, and speeds it up if the Solid kicks or is catching it up. */
export function rebound(world: World, ball: number, contact: Contact): void {
  const { Kick, Velocity } = world.components;
  const { normalX, normalY, solid } = contact;
  const advance = advanceOf(world, contact);
  const pace = matchState(world, "ballPace");
  // A pointer can move a paddle at any speed, but shoves a ball no harder than the keys do.
  const hardest = world.has(solid, "Paddle") ? world.rules.paddleSpeed : Infinity;
  const shove = advance > 0 ? Math.min((advance * TICKS_PER_SECOND) / pace, hardest) + PARTING_SPEED : 0;
  const least = Math.max(shove, Kick.speed[solid]);
  let away = Math.abs(Velocity.x[ball] * normalX + Velocity.y[ball] * normalY);
  let along = Velocity.y[ball] * normalX - Velocity.x[ball] * normalY;
  if (away < least) {
    const mostSquared = Math.max(away * away + along * along, MAX_GAIN * MAX_GAIN * least * least);
    away = least;
    along = Math.sign(along) * Math.min(Math.abs(along), Math.sqrt(mostSquared - least * least));
  }
  Velocity.x[ball] = away * normalX - along * normalY;
  Velocity.y[ball] = away * normalY + along * normalX;
  keepProgressing(world, ball, contact);
}

/** Turns a nearly vertical ball toward a goal, at the same speed, and never back into the surface. */
function keepProgressing(world: World, ball: number, { normalX, normalY }: Contact): void {
  const { Velocity } = world.components;
  const x = Velocity.x[ball];
  const y = Velocity.y[ball];
  if (Math.abs(x) >= Math.abs(y) * MIN_PROGRESS) return;
  const speedY = Math.sqrt((x * x + y * y) / (1 + MIN_PROGRESS * MIN_PROGRESS));
  const turnedX = (x < 0 ? -1 : 1) * speedY * MIN_PROGRESS;
  Velocity.y[ball] = Math.sign(y) * speedY;
  Velocity.x[ball] = turnedX * normalX + Velocity.y[ball] * normalY > 0 ? turnedX : -turnedX;
}

export function noteHit(world: World, type: EventType, ball: number, solid: number): void {
  const side = ownerOf(world, solid);
  if (side !== NOBODY) world.components.Ball.lastHit[ball] = side;
  world.emit(type, ball, { side, other: solid });
}
