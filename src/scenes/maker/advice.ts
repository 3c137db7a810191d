import type { Schema } from "../../ecs/world";
import { startWorld } from "../../match/game";
import { load, loadedIn } from "../../match/loading";
import type { Work } from "../../match/work";
import type { AnyPrefab } from "../../sim/components";
import { LEFT, lengthOf, PADDLE_X, RIGHT, SIDES, TICKS_PER_SECOND } from "../../sim/court";
import { runTick } from "../../sim/schedule";
import { paddleOf, scoreOf } from "../../sim/state";
import type { Game } from "../../sim/world";
import { boxOfPiece } from "../../page/ui/court-picture";
import type { Box } from "../../page/ui/placing";
import { isLone, pairOf } from "./pieces";

/** Why a court won't play well, in plain words. */

/** What a serve needs around the centre, and where a paddle's lane begins. */
export const SERVE_ROOM = 45;
export const LANE_X = PADDLE_X - 45;
/** A fair court gives one side this share of so many points about once in a thousand tries. */
const [POINTS, LOPSIDED] = [60, 0.71];
const MOST_TICKS = 600 * TICKS_PER_SECOND;

export interface Problem {
  readonly text: string;
  /** The indices of the pieces that cause it. */
  readonly pieces: number[];
}

export function problemsOf(pieces: readonly AnyPrefab[], schema: Schema): Problem[] {
  const isInTheWay = (piece: AnyPrefab): boolean => Boolean(piece.Solid || pairOf(piece, schema));
  const anywhere = (piece: AnyPrefab, test: (box: Box) => boolean): boolean =>
    isInTheWay(piece) && placesOf(piece, schema).some(test);
  const checks: [string, (piece: AnyPrefab) => boolean][] = [
    [
      "The serve is blocked. Keep the centre clear.",
      (piece): boolean =>
        anywhere(
          piece,
          ({ x, y, halfWidth, halfHeight }) =>
            lengthOf(Math.max(Math.abs(x) - halfWidth, 0), Math.max(Math.abs(y) - halfHeight, 0)) < SERVE_ROOM,
        ),
    ],
    [
      "A piece is in a paddle's lane. Move it toward the net.",
      (piece): boolean => anywhere(piece, ({ x, halfWidth }) => Math.abs(x) + halfWidth > LANE_X),
    ],
    [
      "A portal has no partner, so it does nothing. Add another with Mirror off.",
      (piece): boolean => isLone(piece, pieces, schema),
    ],
  ];
  return checks
    .map(([text, isAtFault]) => ({ text, pieces: pieces.flatMap((piece, at) => (isAtFault(piece) ? at : [])) }))
    .filter((problem) => problem.pieces.length > 0);
}

/** Where it is, and if it goes to and fro, places all along its track. */
function placesOf(piece: AnyPrefab, schema: Schema): Box[] {
  const box = boxOfPiece(piece, schema);
  if (!piece.Patrol || !schema.Patrol) return [box];
  const [
    { x = 0, y = 0 } = {},
    { legTicks = schema.Patrol.legTicks.initial, ticksLeft = schema.Patrol.ticksLeft.initial },
  ] = [piece.Velocity, piece.Patrol];
  return Array.from({ length: 21 }, (_, step) => {
    const seconds = (ticksLeft - (legTicks * step) / 20) / TICKS_PER_SECOND;
    return { ...box, x: box.x + x * seconds, y: box.y + y * seconds };
  });
}

/** Plays two equal AIs against each other, and says what is wrong with the outcome, if anything. */
export function* simulate(game: Game, pieces: readonly AnyPrefab[]): Work<string | undefined> {
  const points = [0, 0];
  let ticks = 0;
  // Many short matches, so that broken bricks come back.
  for (let seed = 1; points[LEFT] + points[RIGHT] < POINTS && ticks < MOST_TICKS; seed++) {
    const world = startWorld(game.base ?? game, seed);
    for (const { text } of loadedIn(game)) load(world, text ?? "");
    for (const piece of pieces) world.spawn(piece);
    for (const side of SIDES) world.components.AIControl.aimError[paddleOf(side)] = 140;
    for (; scoreOf(world, LEFT) + scoreOf(world, RIGHT) < 5 && ticks < MOST_TICKS; ticks++) {
      runTick(world);
      if (ticks % 16 === 0) yield 0;
    }
    for (const side of SIDES) points[side] += scoreOf(world, side);
  }
  const [total, leader] = [points[LEFT] + points[RIGHT], points[LEFT] > points[RIGHT] ? LEFT : RIGHT];
  if (total < POINTS / 4) return "Points hardly ever end on this court. Open a way to each goal.";
  const isLopsided = points[leader] / total - 0.5 >= (LOPSIDED - 0.5) * Math.sqrt(POINTS / total);
  return isLopsided
    ? `It is unfair: between equal AIs, the ${["orange", "violet"][leader]} side won ${points[leader]} of ${total} points.`
    : undefined;
}
