import { BALL_RADIUS, clamp, FACE_REACH, HALF_HEIGHT, NOBODY, outward, TICKS_PER_SECOND, WALL_Y } from "./court";
import type { Path } from "./sweep";
import type { World } from "./world";

/** Left between a ball and the paddle that it has met, so that rounding cannot make them meet again. */
const SKIN = 1e-6;
/** The largest share of its rated speed that a ratio bounce turns vertical. */
export const MAX_RATIO = 0.8;
/** Horizontal over vertical speed in the steepest ratio bounce. A paddle's end keeps to it too. */
const LEAST_PROGRESS = (1 - MAX_RATIO) / MAX_RATIO;
/** A shoved ball outruns the paddle by this much, in units a second, so that they part. */
const PARTING_SPEED = 60;
/** In a gap narrower than this between a paddle and a wall, a ball would rattle without end. */
const NARROWEST_GAP = 2 * BALL_RADIUS + 4;

/** The sines of 45°, 36°, 27°, 18° and 0°, written out because engines disagree on `Math.sin`. */
const UPPER_ZONE_SINES = [Math.SQRT1_2, 0.5877852522924731, 0.45399049973954675, 0.3090169943749474, 0];
/** From the top of the face to the bottom. */
export const ZONE_SINES: readonly number[] = [
  ...UPPER_ZONE_SINES,
  ...UPPER_ZONE_SINES.map((sine) => 0 - sine).reverse(),
];

export function bounceOffWall(world: World, ball: number): void {
  const { Position, Velocity } = world.components;
  const wall = Math.sign(Position.y[ball]);
  Position.y[ball] = wall * WALL_Y;
  Velocity.y[ball] = -wall * Math.abs(Velocity.y[ball]);
  world.events.emit("wallHit", ball, NOBODY);
}

export function bounceOffShield(world: World, ball: number, paddle: number): void {
  const { Ball, Paddle, Velocity } = world.components;
  const side = Paddle.side[paddle] | 0;
  Velocity.x[ball] = -outward(side) * Math.abs(Velocity.x[ball]);
  Ball.lastHit[ball] = side;
  world.events.emit("shieldHit", ball, side);
}

/** Parts a ball from the paddle on its path. Returns true if the ball now rests on the paddle's end. */
export function bounceOffPaddle(world: World, ball: number, path: Path): boolean {
  const { Ball, Paddle, Position, Previous, Velocity } = world.components;
  const { paddle } = path;
  const side = Paddle.side[paddle] | 0;
  const halfHeight = Paddle.halfHeight[paddle];
  const paddleY = Previous.y[paddle] + (Position.y[paddle] - Previous.y[paddle]) * path.elapsed;
  const offsetX = Position.x[ball] - Position.x[paddle];
  const offsetY = Position.y[ball] - paddleY;
  const awayX = Math.sign(offsetX) || -outward(side);
  const awayY = offsetY > 0 ? 1 : -1;
  const besideX = Position.x[paddle] + awayX * (FACE_REACH + SKIN);
  path.offset = offsetY / halfHeight;

  const isOnFlank = FACE_REACH - Math.abs(offsetX) <= halfHeight + BALL_RADIUS - Math.abs(offsetY);
  const isLeaving = Velocity.x[ball] * awayX >= 0;
  // A corner that catches up with a leaving ball is part of the end.
  if (isOnFlank && !(isLeaving && Math.abs(offsetY) > halfHeight)) {
    Position.x[ball] = besideX;
    if (isLeaving) return false;
    const isFace = awayX !== outward(side);
    if (!isFace) Velocity.x[ball] *= -1;
    else if (world.rules.bounce === "zones") returnByZone(world, ball, path);
    else returnByRatio(world, ball, path);
    Ball.lastHit[ball] = side;
    world.events.emit(isFace ? "paddleHit" : "paddleEndHit", ball, side);
    return false;
  }

  // A pointer can move a paddle at any speed, but shoves a ball no harder than the keys do.
  const shove = Math.min(awayY * (Position.y[paddle] - Previous.y[paddle]) * TICKS_PER_SECOND, world.rules.paddleSpeed);
  const speedY = Math.max(Math.abs(Velocity.y[ball]), shove > 0 ? shove + PARTING_SPEED : 0);
  const speedX = Math.max(Math.abs(Velocity.x[ball]), speedY * LEAST_PROGRESS);
  const gapToWall = HALF_HEIGHT - halfHeight - Math.max(awayY * paddleY, awayY * Position.y[paddle]);
  const isPinched = gapToWall < NARROWEST_GAP;
  // With no room between the paddle and the wall, it slips out on the side that it is nearer to.
  if (isPinched) Position.x[ball] = besideX;
  else Position.y[ball] = paddleY + awayY * (halfHeight + BALL_RADIUS + SKIN);
  Velocity.x[ball] = speedX * (isPinched ? awayX : Math.sign(Velocity.x[ball]) || awayX);
  Velocity.y[ball] = speedY * awayY;
  if (Ball.touching[ball] !== paddle) world.events.emit("paddleEndHit", ball, side);
  Ball.touching[ball] = paddle;
  Ball.lastHit[ball] = side;
  return !isPinched;
}

function returnByZone(world: World, ball: number, path: Path): void {
  const { Velocity } = world.components;
  const { gain, maxSpeed } = world.rules.zones;
  const x = Velocity.x[ball];
  const y = Velocity.y[ball];
  const speed = Math.min(Math.sqrt(x * x + y * y) * gain, maxSpeed);
  const zone = Math.floor(((1 - path.offset) / 2) * ZONE_SINES.length);
  const sine = ZONE_SINES[clamp(zone, 0, ZONE_SINES.length - 1)];
  Velocity.x[ball] = -Math.sign(x) * speed * Math.sqrt(1 - sine * sine);
  Velocity.y[ball] = speed * sine;
}

function returnByRatio(world: World, ball: number, path: Path): void {
  const { Ball, Velocity } = world.components;
  const { gain, maxSpeed } = world.rules.ratio;
  const ratedSpeed = Math.min(Ball.ratedSpeed[ball] * gain, maxSpeed);
  const ratio = clamp(path.offset, -MAX_RATIO, MAX_RATIO);
  Ball.ratedSpeed[ball] = ratedSpeed;
  Velocity.x[ball] = -Math.sign(Velocity.x[ball]) * ratedSpeed * (1 - Math.abs(ratio));
  Velocity.y[ball] = ratedSpeed * ratio;
}
