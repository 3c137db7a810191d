import { has } from "../../ecs/world";
import { NOBODY, TICKS_PER_SECOND } from "../court";
import type { EventType } from "../events";
import { matchOf, type World } from "../world";
import { face } from "./barrier";
import { type Path, SKIN } from "./path";
import { MAX_RATIO, returnByModel } from "./returns";
import { shape } from "./shape";
import { ownerOf } from "./sweep";

/** Horizontal over vertical speed in the steepest ratio bounce. Every other bounce keeps to it too. */
export const LEAST_PROGRESS = (1 - MAX_RATIO) / MAX_RATIO;
/** A shoved ball outruns what shoved it by this much, in units a second, so that they part. */
export const PARTING_SPEED = 60;
/** A ball that is further inside than this, in units, did not come in through the surface. */
const BURIED = 1e-3;
/** A kick or a shove leaves a slower ball with at most this multiple of its speed, so that many never add up. */
const MOST_GAIN = 1.2;

export function bounceOffBarrier(world: World, ball: number, path: Path): void {
  const { Barrier, Position, Velocity } = world.components;
  const { isUpright, front, line } = face.load(world, path.solid);
  const isOneWay = Barrier.oneWay[path.solid] === 1;
  const speeds = isUpright ? Velocity.x : Velocity.y;
  if (!isOneWay) (isUpright ? Position.x : Position.y)[ball] = line;
  speeds[ball] = front * Math.max(Math.abs(speeds[ball]), world.components.Kick.speed[path.solid]);
  noteHit(world, isOneWay ? "shieldHit" : "wallHit", ball, path.solid);
}

/** Parts a ball from a box or a circle. Returns false, and does nothing, if the ball is buried in it. */
export function bounceOffBox(world: World, ball: number, path: Path): boolean {
  const { Ball, Position, Solid } = world.components;
  const { solid } = path;
  const { depth, outX, outY, rayY } = shape.load(world, solid, path).probe();
  if (depth > BURIED) return false;
  Position.x[ball] += outX * (depth + SKIN);
  Position.y[ball] += outY * (depth + SKIN);
  path.normalX = outX;
  path.normalY = outY;
  path.offset = rayY / Solid.halfHeight[solid];
  // One that is waiting for its serve is only pushed aside.
  if (Ball.wait[ball] > 0) return true;

  const isReturned = Math.abs(outX) > Math.abs(outY) && returnByModel(world, ball, path);
  rebound(world, ball, path);
  keepProgressing(world, ball, path);
  const isPaddle = has(world, solid, "Paddle");
  const bodyType = has(world, solid, "Kick") ? "bumperHit" : "blockHit";
  noteHit(world, !isPaddle ? bodyType : isReturned ? "paddleHit" : "paddleEndHit", ball, solid);
  return true;
}

/** Mirrors the ball in the surface, and hurries it if the Solid kicks or is catching it up. */
export function rebound(world: World, ball: number, path: Path): void {
  const { Kick, MatchState, Position, Previous, Velocity } = world.components;
  const { normalX, normalY, solid } = path;
  const advance = (Position.x[solid] - Previous.x[solid]) * normalX + (Position.y[solid] - Previous.y[solid]) * normalY;
  const pace = MatchState.ballPace[matchOf(world)];
  // A pointer can move a paddle at any speed, but shoves a ball no harder than the keys do.
  const hardest = has(world, solid, "Paddle") ? world.rules.paddleSpeed : Infinity;
  const shove = advance > 0 ? Math.min((advance * TICKS_PER_SECOND) / pace, hardest) + PARTING_SPEED : 0;
  const least = Math.max(shove, Kick.speed[solid]);
  let away = Math.abs(Velocity.x[ball] * normalX + Velocity.y[ball] * normalY);
  let along = Velocity.y[ball] * normalX - Velocity.x[ball] * normalY;
  if (away < least) {
    const mostSquared = Math.max(away * away + along * along, MOST_GAIN * MOST_GAIN * least * least);
    away = least;
    along = Math.sign(along) * Math.min(Math.abs(along), Math.sqrt(mostSquared - least * least));
  }
  Velocity.x[ball] = away * normalX - along * normalY;
  Velocity.y[ball] = away * normalY + along * normalX;
}

/** Turns a nearly vertical ball toward a goal, at the same speed, and never back into the surface. */
export function keepProgressing(world: World, ball: number, { normalX, normalY }: Path): void {
  const { Velocity } = world.components;
  const x = Velocity.x[ball];
  const y = Velocity.y[ball];
  if (Math.abs(x) >= Math.abs(y) * LEAST_PROGRESS) return;
  const speedY = Math.sqrt((x * x + y * y) / (1 + LEAST_PROGRESS * LEAST_PROGRESS));
  const turnedX = (x < 0 ? -1 : 1) * speedY * LEAST_PROGRESS;
  Velocity.y[ball] = Math.sign(y) * speedY;
  Velocity.x[ball] = turnedX * normalX + Velocity.y[ball] * normalY > 0 ? turnedX : -turnedX;
}

function noteHit(world: World, type: EventType, ball: number, solid: number): void {
  const side = ownerOf(world, solid);
  if (side !== NOBODY) world.components.Ball.lastHit[ball] = side;
  world.events.emit(type, ball, side, solid);
}
