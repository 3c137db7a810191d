import { HALF_HEIGHT, PADDLE_HALF_WIDTH, PADDLE_X } from "../court";
import { matchState, radiusOfBall } from "../state";
import type { World } from "../world";
import { MIN_PROGRESS } from "./bounce";
import { castRay, probe, SKIN, shapeOf } from "./shape";

/** Where a ball will go on a court with pieces. It knows Solids and their velocities, and nothing of fields or portals. */

/** Past this many bounces a prediction is unreliable. */
const MAX_BOUNCES = 10;

export interface Flight {
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
  /** From now. */
  readonly seconds: number;
}

/** The Solids that stand in a ball's way, besides walls and bats. */
export function piecesOf(world: World): readonly number[] {
  return world.query("Solid", "Position", "!Barrier", "!Ball", "!Paddle", "!PaddleControl");
}

export function flightOf({ components: { Position, Velocity } }: World, ball: number): Flight {
  return { x: Position.x[ball], y: Position.y[ball], vx: Velocity.x[ball], vy: Velocity.y[ball], seconds: 0 };
}

/** The flight as it reaches either paddle's face, and how many pieces it has met. Undefined if it is lost among them. */
export function lookAhead(
  world: World,
  ball: number,
  flight: Flight,
  mostMet = MAX_BOUNCES,
): (Flight & { met: number }) | undefined {
  const { Kick, Position, Solid, Velocity } = world.components;
  const pace = matchState(world, "ballPace");
  const pieces = piecesOf(world);
  const radius = radiusOfBall(world, ball);
  const [faceX, wallY] = [PADDLE_X - PADDLE_HALF_WIDTH - radius, HALF_HEIGHT - radius];
  let { x, y, vx, vy, seconds } = flight;
  for (let [bounces, met] = [0, 0]; bounces <= MAX_BOUNCES && met <= mostMet && vx !== 0; bounces++) {
    const toFace = Math.max((Math.sign(vx) * faceX - x) / vx, 0);
    const toWall = vy === 0 ? Infinity : Math.max((Math.sign(vy) * wallY - y) / vy, 0);
    let time = Math.min(toFace, toWall);
    let first: { piece: number; outX: number; outY: number } | undefined;
    for (const piece of pieces) {
      // Seen from the piece, which a slowed ball sees move faster.
      const dx = vx - Velocity.x[piece] / pace;
      const dy = vy - Velocity.y[piece] / pace;
      const fromX = x - Position.x[piece] - (vx - dx) * seconds;
      const fromY = y - Position.y[piece] - (vy - dy) * seconds;
      // Most pieces are nowhere near the line of flight.
      const reach = Solid.halfWidth[piece] + Solid.halfHeight[piece] + 2 * radius;
      if (Math.abs(fromX * dy - fromY * dx) > reach * Math.max(Math.abs(dx), Math.abs(dy))) continue;
      const shape = shapeOf(world, piece, 1, radius);
      const entry = castRay(shape, fromX, fromY, dx, dy);
      if (entry < SKIN || entry >= time || world.passes(ball, piece)) continue;
      time = entry;
      first = { piece, ...probe(shape, fromX + dx * entry, fromY + dy * entry) };
    }
    [x, y, seconds] = [x + vx * time, y + vy * time, seconds + time];
    if (first) {
      const into = -(vx * first.outX + vy * first.outY);
      const change = into + Math.max(Math.abs(into), Kick.speed[first.piece]);
      [vx, vy, met] = [vx + change * first.outX, vy + change * first.outY, met + 1];
      if (Math.abs(vx) < Math.abs(vy) * MIN_PROGRESS) vx = (vx < 0 ? -1 : 1) * Math.abs(vy) * MIN_PROGRESS;
    } else if (toFace <= toWall) return { x, y, vx, vy, seconds, met };
    else vy = -vy;
  }
  return undefined;
}
