import { NO_ENTITY } from "../../ecs/ids";
import { BALL_RADIUS, TICKS_PER_SECOND } from "../court";
import { advanceOf, bounceOffBarrier, bounceOffBox, type Contact } from "../physics/bounce";
import { type Bounds, boundsOf, clearAreaAmong, mayMeet } from "../physics/broad-phase";
import { escapeSqueeze } from "../physics/escape";
import { bounceOffPaddle, isPlainPaddle, reviewContact } from "../physics/paddle-bounce";
import { firstImpact, type Impact, type Path } from "../physics/sweep";
import { matchState } from "../state";
import { defineSystem, type World } from "../world";

/** A bound on the work for one ball in one tick, far above what the fastest ball needs. */
const MAX_CONTACTS = 256;
/** A ball that has this many contacts in a row, each within this many units of the last, is being squeezed. */
const MAX_STALLS = 6;
const STALL_DISTANCE = 2;
/** In one tick. After that it stays where it has escaped to. */
const MAX_ESCAPES = 3;

export const collision = defineSystem({
  name: "collision",
  about:
    "Follows each ball along the line that movement took it, and bounces it off every Solid that it met, in order.",
  queries: {
    balls: ["Ball", "Collider", "Position", "Velocity"],
    barriers: ["Solid", "Position", "Barrier", "!Ball"],
    boxes: ["Solid", "Position", "!Barrier", "!Ball"],
  },
  reads: ["Previous", "Zones", "Ratio", "Kick", "Cushion", "passes", "Owner", "Paddle", "MatchState"],
  writes: ["Position", "Velocity", "Ball"],
  run(world, { balls, barriers, boxes }): void {
    const { x, y } = world.components.Position;
    const { x: fromX, y: fromY } = world.components.Previous;
    const { touching } = world.components.Ball;
    const { radius } = world.components.Collider;
    const solids = boundsOf(world, barriers, boxes, BALL_RADIUS);
    const { clearX, clearY } = clearAreaAmong(solids);
    for (const ball of balls) {
      // Most balls are in mid-court, far from any Solid.
      const isClear =
        Math.abs(x[ball]) < clearX &&
        Math.abs(y[ball]) < clearY &&
        Math.abs(fromX[ball]) < clearX &&
        Math.abs(fromY[ball]) < clearY;
      if (radius[ball] !== BALL_RADIUS) collide(world, ball, boundsOf(world, barriers, boxes, radius[ball]));
      else if (
        touching[ball] !== NO_ENTITY ||
        (!isClear && mayMeet(solids, fromX[ball], fromY[ball], x[ball], y[ball]))
      )
        collide(world, ball, solids);
    }
  },
});

function collide(world: World, ball: number, solids: readonly Bounds[]): void {
  const { Ball, Position, Previous } = world.components;
  const fromX = Previous.x[ball];
  const fromY = Previous.y[ball];
  const path = { ball, fromX, fromY, dx: Position.x[ball] - fromX, dy: Position.y[ball] - fromY, elapsed: 0 };
  const impact = firstImpact(world, path, solids);
  // An untouched ball keeps its position to the last bit, so passing over the clear ones can never change a result.
  if (impact.solid !== NO_ENTITY) followPath(world, path, impact, solids);
  if (Ball.touching[ball] !== NO_ENTITY) reviewContact(world, ball);
}

function followPath(world: World, path: Path, impact: Impact, solids: readonly Bounds[]): void {
  const { Position, Velocity } = world.components;
  const { ball } = path;
  // A ball that `movement` left where it was must not be moved on after a bounce either.
  const seconds = path.dx === 0 && path.dy === 0 ? 0 : matchState(world, "ballPace") / TICKS_PER_SECOND;
  // Paddles and walls alone cannot trap a ball.
  let hasMetBox = false;
  let stalls = 0;
  let escapes = 0;

  for (let contacts = 0; contacts < MAX_CONTACTS && escapes < MAX_ESCAPES; contacts++) {
    const { solid, time } = impact;
    const elapsed = path.elapsed + time;
    Position.x[ball] = path.fromX + path.dx * time;
    Position.y[ball] = path.fromY + path.dy * time;
    if (solid === NO_ENTITY) return;

    stalls = (Math.abs(path.dx) + Math.abs(path.dy)) * time < STALL_DISTANCE ? stalls + 1 : 0;
    let contact: Contact | undefined;
    if (world.has(solid, "Barrier")) bounceOffBarrier(world, ball, solid);
    else if (isPlainPaddle(world, solid)) contact = bounceOffPaddle(world, ball, solid, elapsed);
    else {
      hasMetBox = true;
      contact = bounceOffBox(world, ball, solid, elapsed);
      if (!contact) stalls = MAX_STALLS;
    }
    if (hasMetBox && stalls >= MAX_STALLS) {
      contact = escapeSqueeze(world, ball, elapsed, solids) ?? contact;
      stalls = 0;
      escapes++;
    }
    const [dx, dy] = rideIfOvertaken(world, Velocity.x[ball] * seconds, Velocity.y[ball] * seconds, contact);
    path = { ball, fromX: Position.x[ball], fromY: Position.y[ball], dx, dy, elapsed };
    impact = firstImpact(world, path, solids);
  }
  if (hasMetBox) escapeSqueeze(world, ball, 1, solids);
}

/** A Solid that is faster than the ball that rests on it carries it for the rest of the tick. */
function rideIfOvertaken(world: World, dx: number, dy: number, contact: Contact | undefined): [number, number] {
  if (!contact) return [dx, dy];
  const { normalX, normalY } = contact;
  const advance = advanceOf(world, contact);
  if (dx * normalX + dy * normalY >= advance) return [dx, dy];
  const along = dy * normalX - dx * normalY;
  return [advance * normalX - along * normalY, advance * normalY + along * normalX];
}
