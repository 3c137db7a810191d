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
  const { x, y } = Position;
  const { x: fromX, y: fromY } = Previous;
  // Most balls are in front of both paddles, or have passed one, and can meet nothing but a wall.
  const leftDistance = Math.abs(x[PADDLES[LEFT]]);
  const rightDistance = Math.abs(x[PADDLES[RIGHT]]);
  const frontX = Math.min(leftDistance - FACE_REACH, rightDistance - FACE_REACH, SHIELD_X - BALL_RADIUS);
  const backX = Math.max(leftDistance + FACE_REACH, rightDistance + FACE_REACH, SHIELD_X);
  const balls = world.having.Ball;
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    const start = Math.abs(fromX[ball]);
    const isClearOfPaddles = start < frontX ? Math.abs(x[ball]) < frontX : start > backX && x[ball] / fromX[ball] > 1;
    const isClearOfWalls = Math.abs(fromY[ball]) < WALL_Y && Math.abs(y[ball]) < WALL_Y;
    if (!isClearOfWalls || (!isClearOfPaddles && mayMeetPaddle(world, ball))) followPath(world, ball);
  }
}

/** False only if the ball stays above or below both paddles all tick, and has no shield or old contact to see to. */
function mayMeetPaddle(world: World, ball: number): boolean {
  const { Ball, Boosts, Paddle, Position, Previous } = world.components;
  for (let side = LEFT; side <= RIGHT; side++) {
    const paddle = PADDLES[side];
    const reach = Paddle.halfHeight[paddle] + BALL_RADIUS;
    const before = Previous.y[ball] - Previous.y[paddle];
    const after = Position.y[ball] - Position.y[paddle];
    const passesBy = (before > reach && after > reach) || (before < -reach && after < -reach);
    if (!passesBy || Boosts.shield[paddle] > 0) return true;
  }
  return Ball.touching[ball] !== NO_ENTITY;
}

function followPath(world: World, ball: number): void {
  const { Ball, MatchState, Position, Previous, Velocity } = world.components;
  path.fromX = Previous.x[ball];
  path.fromY = Previous.y[ball];
  path.dx = Position.x[ball] - path.fromX;
  path.dy = Position.y[ball] - path.fromY;
  path.elapsed = 0;
  // A ball that `movement` left where it was must not be moved on after a bounce either.
  const seconds = path.dx === 0 && path.dy === 0 ? 0 : MatchState.ballPace[MATCH] / TICKS_PER_SECOND;

  for (let contacts = 0; contacts < MAX_CONTACTS; contacts++) {
    findObstacle(world);
    // An untouched ball keeps its position to the last bit, so the short cuts above can never change a result.
    if (path.obstacle === "nothing" && contacts === 0) break;
    path.elapsed += path.impact;
    Position.x[ball] = path.fromX + path.dx * path.impact;
    Position.y[ball] = path.fromY + path.dy * path.impact;
    if (path.obstacle === "nothing") break;

    if (path.obstacle === "wall") bounceOffWall(world, ball);
    if (path.obstacle === "shield") bounceOffShield(world, ball, path.paddle);
    const restsOnEnd = path.obstacle === "paddle" && bounceOffPaddle(world, ball, path);
    path.fromX = Position.x[ball];
    path.fromY = Position.y[ball];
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
  for (let side = LEFT; side <= RIGHT; side++) {
    const paddle = PADDLES[side];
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
