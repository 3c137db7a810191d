import { NO_ENTITY } from "../../ecs/entities";
import { has } from "../../ecs/world";
import { TICKS_PER_SECOND } from "../court";
import { bounceOffBarrier, bounceOffBox } from "../physics/bounce";
import { BroadPhase } from "../physics/broad-phase";
import { escapeSqueeze } from "../physics/escape";
import { bounceOffPaddle, isPlainPaddle, reviewContact } from "../physics/paddle-bounce";
import { Path } from "../physics/path";
import { defineSystem, matchOf, type World } from "../world";
import { isHurried } from "./hurry";

/** A bound on the work for one ball in one tick, far above what the fastest ball needs. */
const MAX_CONTACTS = 256;
/** A ball that has this many contacts in a row, each within this many units of the last, is being squeezed. */
const MOST_STALLS = 6;
const STALL_DISTANCE = 2;
/** In one tick. After that it stays where it has escaped to. */
const MOST_ESCAPES = 3;

/** Working space, filled afresh for each tick and each ball. */
const solids = new BroadPhase();
const path = new Path();

/** Follows each ball along the line that `movement` took it, and bounces it off every Solid that it met, in order. */
export const collision = defineSystem({
  name: "collision",
  queries: {
    balls: ["Ball", "Collider", "Position", "Velocity"],
    barriers: ["Solid", "Position", "Barrier", "!Ball"],
    boxes: ["Solid", "Position", "!Barrier", "!Ball"],
  },
  reads: ["Previous", "Zones", "Ratio", "Kick", "Cushion", "Hurry", "Owner", "Paddle", "MatchState"],
  writes: ["Position", "Velocity", "Ball"],
  run(world, { balls, barriers, boxes }): void {
    const { Ball, Position, Previous } = world.components;
    solids.fill(world, barriers, boxes);
    const { clearX, clearY } = solids;
    const { x, y } = Position;
    const { x: fromX, y: fromY } = Previous;
    const { touching } = Ball;
    for (let index = 0; index < balls.length; index++) {
      const ball = balls[index];
      const isClear =
        Math.abs(x[ball]) < clearX &&
        Math.abs(y[ball]) < clearY &&
        Math.abs(fromX[ball]) < clearX &&
        Math.abs(fromY[ball]) < clearY;
      if (isClear && touching[ball] === NO_ENTITY) continue;
      path.fromX = fromX[ball];
      path.fromY = fromY[ball];
      path.dx = x[ball] - path.fromX;
      path.dy = y[ball] - path.fromY;
      path.elapsed = 0;
      path.isPassing = Ball.wait[ball] > 0 || isHurried(world, ball);
      // An untouched ball keeps its position to the last bit, so the short cut above can never change a result.
      const hasMet = findSolid(world);
      if (hasMet) followPath(world, ball, barriers, boxes);
      if (touching[ball] !== NO_ENTITY) reviewContact(world, ball, hasMet);
    }
  },
});

function findSolid(world: World): boolean {
  path.impact = Math.max(1 - path.elapsed, 0);
  path.solid = NO_ENTITY;
  solids.sweep(world, path);
  return path.solid !== NO_ENTITY;
}

function followPath(world: World, ball: number, barriers: readonly number[], boxes: readonly number[]): void {
  const { MatchState, Position, Velocity } = world.components;
  // A ball that `movement` left where it was must not be moved on after a bounce either.
  const seconds = path.dx === 0 && path.dy === 0 ? 0 : MatchState.ballPace[matchOf(world)] / TICKS_PER_SECOND;
  // Paddles and walls alone cannot trap a ball.
  let hasMetBox = false;
  let stalls = 0;
  let escapes = 0;

  for (let contacts = 0; contacts < MAX_CONTACTS && escapes < MOST_ESCAPES; contacts++) {
    const { solid } = path;
    const isStalled = (Math.abs(path.dx) + Math.abs(path.dy)) * path.impact < STALL_DISTANCE;
    path.elapsed += path.impact;
    Position.x[ball] = path.fromX += path.dx * path.impact;
    Position.y[ball] = path.fromY += path.dy * path.impact;
    if (solid === NO_ENTITY) return;

    stalls = isStalled ? stalls + 1 : 0;
    path.normalX = path.normalY = 0;
    if (has(world, solid, "Barrier")) bounceOffBarrier(world, ball, path);
    else if (isPlainPaddle(world, solid)) bounceOffPaddle(world, ball, path);
    else {
      hasMetBox = true;
      if (!bounceOffBox(world, ball, path)) stalls = MOST_STALLS;
    }
    path.fromX = Position.x[ball];
    path.fromY = Position.y[ball];
    if (hasMetBox && stalls >= MOST_STALLS) {
      escapeSqueeze(world, ball, path, barriers, boxes);
      stalls = 0;
      escapes++;
    }
    path.dx = Velocity.x[ball] * seconds;
    path.dy = Velocity.y[ball] * seconds;
    rideIfOvertaken(world);
    findSolid(world);
  }
  path.elapsed = 1;
  if (hasMetBox) escapeSqueeze(world, ball, path, barriers, boxes);
}

/** A Solid that is faster than the ball that rests on it carries it for the rest of the tick. */
function rideIfOvertaken(world: World): void {
  const { Position, Previous } = world.components;
  const { solid, normalX, normalY } = path;
  const advance = (Position.x[solid] - Previous.x[solid]) * normalX + (Position.y[solid] - Previous.y[solid]) * normalY;
  if (path.dx * normalX + path.dy * normalY >= advance) return;
  const along = path.dy * normalX - path.dx * normalY;
  path.dx = advance * normalX - along * normalY;
  path.dy = advance * normalY + along * normalX;
}
