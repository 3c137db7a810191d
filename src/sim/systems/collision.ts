import { bounceOffPaddle, bounceOffShield, bounceOffWall } from "../bounce";
import { BALL_RADIUS, FACE_REACH, LEFT, RIGHT, SHIELD_X, TICKS_PER_SECOND, WALL_Y } from "../court";
import { Path, sweepPaddle, sweepShield, sweepWalls } from "../sweep";
import { MATCH, NO_ENTITY, PADDLES, type World } from "../world";

/** A bound on the work for one ball in one tick, far above what the fastest ball needs. */
const MAX_CONTACTS = 256;

/** Working space, filled afresh for each ball. */
const path = new Path();

/** Follows each ball along the line that `movement` took it, and bounces it off all that it met, in order. */
export function collide(world: World): void {
  const { Position, Previous } = world.components;
  const nearestPaddle = Math.min(Math.abs(Position.x[PADDLES[LEFT]]), Math.abs(Position.x[PADDLES[RIGHT]]));
  const openX = Math.min(nearestPaddle - FACE_REACH, SHIELD_X - BALL_RADIUS);
  for (const ball of world.having.Ball) {
    const stayedInTheOpen =
      Math.abs(Position.x[ball]) < openX &&
      Math.abs(Previous.x[ball]) < openX &&
      Math.abs(Position.y[ball]) < WALL_Y &&
      Math.abs(Previous.y[ball]) < WALL_Y;
    if (!stayedInTheOpen) followPath(world, ball);
  }
}

function followPath(world: World, ball: number): void {
  const { Ball, MatchState, Position, Previous, Velocity } = world.components;
  path.x = Previous.x[ball];
  path.y = Previous.y[ball];
  path.dx = Position.x[ball] - path.x;
  path.dy = Position.y[ball] - path.y;
  path.elapsed = 0;
  // A ball that `movement` left where it was must not be moved on after a bounce either.
  const seconds = path.dx === 0 && path.dy === 0 ? 0 : MatchState.ballPace[MATCH] / TICKS_PER_SECOND;

  for (let contacts = 0; contacts < MAX_CONTACTS; contacts++) {
    findObstacle(world);
    path.elapsed += path.impact;
    Position.x[ball] = path.x + path.dx * path.impact;
    Position.y[ball] = path.y + path.dy * path.impact;
    if (path.obstacle === "nothing") break;

    if (path.obstacle === "wall") bounceOffWall(world, ball);
    if (path.obstacle === "shield") bounceOffShield(world, ball, path.paddle);
    const restsOnEnd = path.obstacle === "paddle" && bounceOffPaddle(world, ball, path);
    path.x = Position.x[ball];
    path.y = Position.y[ball];
    path.dx = Velocity.x[ball] * seconds;
    path.dy = Velocity.y[ball] * seconds;
    if (restsOnEnd) rideIfOvertaken(world);
  }

  const touched = Ball.touching[ball] | 0;
  if (touched !== NO_ENTITY && Math.abs(Position.x[ball] - Position.x[touched]) > FACE_REACH) {
    Ball.touching[ball] = NO_ENTITY;
  }
}

function findObstacle(world: World): void {
  path.impact = Math.max(1 - path.elapsed, 0);
  path.obstacle = "nothing";
  sweepWalls(path);
  for (const paddle of PADDLES) {
    if (world.components.Boosts.shield[paddle] > 0) sweepShield(world, path, paddle);
    sweepPaddle(world, path, paddle);
  }
}

/** A paddle that is faster than the ball on its end carries it for the rest of the tick. */
function rideIfOvertaken(world: World): void {
  const { Position, Previous } = world.components;
  const paddleDy = Position.y[path.paddle] - Previous.y[path.paddle];
  path.dy = path.offset > 0 ? Math.max(path.dy, paddleDy) : Math.min(path.dy, paddleDy);
}
