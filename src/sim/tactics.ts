import { FACE_REACH, FACE_X } from "./court";
import { foldBetweenWalls, interceptY } from "./physics/prediction";
import { ZONE_SINES } from "./physics/returns";
import type { World } from "./world";

/** A chaser goes to where the ball will be this soon. */
const CHASE_SECONDS = 0.1;
/** How far from the ball a sweep begins, in units, and the share of its top speed at which it passes. */
const BACKSWING = 110;
const SWEEP_SHARE = 0.9;

/** Where an AI puts its paddle's centre, before any error: at the intercept, unless it has habits. */
export function aimOf(world: World, ball: number, paddle: number): number {
  const { AIControl, Paddle, PaddleControl, Position, Tactics, Velocity } = world.components;
  if (Tactics.chases[paddle]) return Position.y[ball] + Velocity.y[ball] * CHASE_SECONDS;
  let y = interceptY(world, ball, paddle);
  for (const [component, correct] of world.game.aims)
    if (world.has(ball, component)) y = correct(world, ball, paddle, y);
  if (Tactics.corners[paddle]) return y - offsetForCorner(y) * Paddle.halfHeight[paddle];
  if (!Tactics.sweeps[paddle]) return y;
  const seconds = (Math.abs(Position.x[paddle] - Position.x[ball]) - FACE_REACH) / Math.abs(Velocity.x[ball]);
  const backswing = Math.min(seconds * PaddleControl.speed[paddle] * SWEEP_SHARE, BACKSWING);
  // From the middle outward, since a wall may leave no room behind. Near the middle, either way, but the same one.
  return y - backswing * ((Math.abs(y) > 150 ? y : AIControl.offset[paddle]) > 0 ? 1 : -1);
}

/** The place on the paddle, from -1 to 1, whose zone sends a ball from this height nearest to a far corner. */
function offsetForCorner(y: number): number {
  const landings = ZONE_SINES.map((sine) =>
    Math.abs(foldBetweenWalls(y + (2 * FACE_X * sine) / Math.sqrt(1 - sine * sine))),
  );
  return 1 - (2 * landings.indexOf(Math.max(...landings)) + 1) / ZONE_SINES.length;
}
