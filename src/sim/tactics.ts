import { clamp, FACE_REACH, FACE_X, HALF_HEIGHT, lengthOf, outward } from "./court";
import { flightOf, lookAhead, piecesOf } from "./physics/look-ahead";
import { foldBetweenWalls, interceptY } from "./physics/prediction";
import { MAX_RATIO, ZONE_SINES } from "./physics/returns";
import { radiusOfBall } from "./state";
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
  const y = expectedY(world, ball, paddle);
  if (Tactics.corners[paddle]) return y - offsetForCorner(y) * Paddle.halfHeight[paddle];
  if (!Tactics.sweeps[paddle]) return y;
  const seconds = (Math.abs(Position.x[paddle] - Position.x[ball]) - FACE_REACH) / Math.abs(Velocity.x[ball]);
  const backswing = Math.min(seconds * PaddleControl.speed[paddle] * SWEEP_SHARE, BACKSWING);
  // From the middle outward, since a wall may leave no room behind. Near the middle, either way, but the same one.
  return y - backswing * ((Math.abs(y) > 150 ? y : AIControl.offset[paddle]) > 0 ? 1 : -1);
}

function expectedY(world: World, ball: number, paddle: number): number {
  const arrival = piecesOf(world).length > 0 ? lookAhead(world, ball, flightOf(world, ball)) : undefined;
  if (arrival?.met && arrival.vx * outward(world.components.Paddle.side[paddle]) > 0) return arrival.y;
  let y = interceptY(world, ball, paddle);
  for (const [component, correct] of world.assembly.aims)
    if (world.has(ball, component)) y = correct(world, ball, paddle, y);
  return y;
}

/** The place on the paddle, from -1 to 1, whose zone sends a ball from this height nearest to a far corner. */
function offsetForCorner(y: number): number {
  const landings = ZONE_SINES.map((sine) =>
    Math.abs(foldBetweenWalls(y + (2 * FACE_X * sine) / Math.sqrt(1 - sine * sine))),
  );
  return 1 - (2 * landings.indexOf(Math.max(...landings)) + 1) / ZONE_SINES.length;
}

/** Whether the pieces will send back a ball that is leaving this paddle. */
export function comesBack(world: World, ball: number, paddle: number): boolean {
  const arrival = lookAhead(world, ball, flightOf(world, ball));
  return (arrival?.vx ?? 0) * outward(world.components.Paddle.side[paddle]) > 0;
}

/** The nearest height to this one from which a return gets past the pieces. An aim that would miss the ball still does. */
export function findGap(world: World, ball: number, paddle: number, aim: number): number {
  const { Cushion, Kick, Paddle, Tactics } = world.components;
  const arrival =
    piecesOf(world).length > 0 && !Tactics.sweeps[paddle] && lookAhead(world, ball, flightOf(world, ball));
  const [halfHeight, away] = [Paddle.halfHeight[paddle], -outward(Paddle.side[paddle])];
  if (!arrival || arrival.vx * away > 0 || Math.abs(arrival.y - aim) > halfHeight + radiusOfBall(world, ball))
    return aim;
  const speed = Math.min(lengthOf(arrival.vx, arrival.vy) * world.rules.zones.gain, Cushion.speed[paddle] || Infinity);
  const shots = ZONE_SINES.map((zoneSine, zone) => {
    const offset = 1 - (2 * zone + 1) / ZONE_SINES.length;
    const ratio = clamp(offset, -MAX_RATIO, MAX_RATIO);
    const sine = world.has(paddle, "Zones") ? zoneSine : ratio / lengthOf(ratio, 1 - Math.abs(ratio));
    return {
      y: arrival.y - offset * halfHeight,
      vx: away * Math.max(speed * Math.sqrt(1 - sine * sine), Kick.speed[paddle]),
      vy: speed * sine,
    };
  })
    .filter(({ y }) => Math.abs(y) <= HALF_HEIGHT - halfHeight)
    .sort((one, other) => Math.abs(one.y - aim) - Math.abs(other.y - aim));
  return shots.find(({ vx, vy }) => lookAhead(world, ball, { ...arrival, vx, vy }, 0))?.y ?? aim;
}
