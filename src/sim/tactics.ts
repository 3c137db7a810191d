import { clamp, FACE_REACH, PADDLE_X, WALL_Y } from "./court";
import { foldBetweenWalls, interceptY } from "./physics/prediction";
import { ZONE_SINES } from "./physics/returns";
import { KEPT_AT_WALL, turn } from "./physics/turn";
import { CURVE } from "./rules";
import type { World } from "./world";

/** How an AI meets a ball when a straight line isn't the whole story: the ball spins, or the AI has habits. */

/** An AI with this much aiming error takes no notice of spin. One with none reads all of it. */
const BLIND_ERROR = 130;
/** A chaser goes to where the ball will be this soon. */
const CHASE_SECONDS = 0.1;
/** How far from the ball a sweep begins, in units, and the share of its top speed at which it passes. */
const BACKSWING = 110;
const SWEEP_SHARE = 0.9;

/** Where to put the paddle's centre, before any error. */
export function tacticalY(world: World, ball: number, paddle: number): number {
  const { AIControl, Paddle, PaddleControl, Position, Tactics, Velocity } = world.components;
  if (Tactics.chases[paddle]) return Position.y[ball] + Velocity.y[ball] * CHASE_SECONDS;
  const y = curvedInterceptY(world, ball, paddle, Math.max(1 - AIControl.aimError[paddle] / BLIND_ERROR, 0));
  if (Tactics.corners[paddle]) return y - offsetForCorner(y) * Paddle.halfHeight[paddle];
  if (!Tactics.sweeps[paddle]) return y;
  const seconds = (Math.abs(Position.x[paddle] - Position.x[ball]) - FACE_REACH) / Math.abs(Velocity.x[ball]);
  const backswing = Math.min(seconds * PaddleControl.speed[paddle] * SWEEP_SHARE, BACKSWING);
  // From the middle outward, since a wall may leave no room behind. Near the middle, either way, but the same one.
  return y - backswing * ((Math.abs(y) > 150 ? y : AIControl.offset[paddle]) > 0 ? 1 : -1);
}

/** Follows the flight in coarse steps, with the share of its spin that has been noticed. */
export function curvedInterceptY(world: World, ball: number, paddle: number, noticed: number): number {
  const { Position, Spin, Velocity } = world.components;
  let rate = Spin.rate[ball] * noticed;
  if (rate === 0) return interceptY(world, ball, paddle);
  const { bend, fade, grip } = world.rules.curve ?? CURVE;
  const steps = 24;
  const stride = Math.max(Math.abs(Position.x[paddle] - Position.x[ball]) - FACE_REACH, 0) / steps;
  const velocity = { x: Velocity.x[ball], y: Velocity.y[ball] };
  let y = Position.y[ball];
  for (let step = 0; step < steps; step++) {
    const seconds = Math.min(stride / Math.abs(velocity.x), 1);
    turn(velocity, (rate * bend * seconds) / 2);
    y += velocity.y * seconds;
    turn(velocity, (rate * bend * seconds) / 2);
    rate *= Math.max(1 - fade * seconds, 0);
    if (Math.abs(y) <= WALL_Y) continue;
    y = clamp(2 * Math.sign(y) * WALL_Y - y, -WALL_Y, WALL_Y);
    velocity.y = -velocity.y;
    turn(velocity, rate * grip);
    rate *= KEPT_AT_WALL;
  }
  return y;
}

/** The place on the paddle, from -1 to 1, whose zone sends a ball from this height nearest to a far corner. */
function offsetForCorner(y: number): number {
  let [best, furthest] = [0, 0];
  for (const [zone, sine] of ZONE_SINES.entries()) {
    const landing = { height: y + (2 * (PADDLE_X - FACE_REACH) * sine) / Math.sqrt(1 - sine * sine) };
    foldBetweenWalls(landing);
    if (Math.abs(landing.height) > furthest) [best, furthest] = [zone, Math.abs(landing.height)];
  }
  return 1 - (2 * best + 1) / ZONE_SINES.length;
}
