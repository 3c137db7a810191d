import type { Schema } from "../../ecs/world";
import { assemble } from "../../match/assembly/assembly";
import type { Setup } from "../../match/setup/setup";
import { startWorld } from "../../match/start";
import type { Work } from "../../match/work";
import { boxOfPiece } from "../../page/ui/court/court-picture";
import type { Box } from "../../page/ui/court/placing";
import type { AnyPrefab } from "../../sim/components";
import { LEFT, lengthOf, RIGHT, SIDES, TICKS_PER_SECOND } from "../../sim/court";
import { runTick } from "../../sim/schedule";
import { paddleOf, phaseOf, scoreOf } from "../../sim/state";
import { isLone, LANE_X, pairOf, SERVE_ROOM } from "./pieces";

/** Why a court won't play well, in plain words. */

const SAMPLE_POINTS = 60;
/** A fair court gives one side this share of the sample about once in a thousand tries. */
const UNFAIR_SHARE = 0.71;
const TRACK_STEPS = 20;
const MAX_TICKS = 600 * TICKS_PER_SECOND;

export interface Problem {
  readonly text: string;
  /** The indices of the pieces that cause it. */
  readonly pieces: number[];
}

export function problemsOf(pieces: readonly AnyPrefab[], schema: Schema): Problem[] {
  const isInTheWay = (piece: AnyPrefab): boolean => Boolean(piece.Solid || pairOf(piece, schema));
  const anywhere = (piece: AnyPrefab, test: (box: Box) => boolean): boolean =>
    isInTheWay(piece) && placesOf(piece, schema).some(test);
  const blocksServe = ({ x, y, halfWidth, halfHeight }: Box): boolean =>
    lengthOf(Math.max(Math.abs(x) - halfWidth, 0), Math.max(Math.abs(y) - halfHeight, 0)) < SERVE_ROOM;
  const isInLane = ({ x, halfWidth }: Box): boolean => Math.abs(x) + halfWidth > LANE_X;
  const problem = (text: string, isAtFault: (piece: AnyPrefab) => boolean): Problem => ({
    text,
    pieces: pieces.flatMap((piece, at) => (isAtFault(piece) ? at : [])),
  });
  const lone = pieces.filter((piece) => isLone(piece, pieces, schema));
  const [loneKind = ""] = lone.flatMap((piece) => pairOf(piece, schema)?.[0] ?? []);
  return [
    problem("The serve is blocked. Keep the centre clear.", (piece) => anywhere(piece, blocksServe)),
    problem("A piece is in a paddle's lane. Move it toward the net.", (piece) => anywhere(piece, isInLane)),
    problem(`A ${loneKind.toLowerCase()} has no partner, so it does nothing. Add another with Mirror off.`, (piece) =>
      lone.includes(piece),
    ),
  ].filter((each) => each.pieces.length > 0);
}

/** Where a piece is, and if it goes to and fro, places all along its track. */
function placesOf(piece: AnyPrefab, schema: Schema): Box[] {
  const box = boxOfPiece(piece, schema);
  const track = Object.keys(piece).find((name) => schema[name]?.legTicks && schema[name].ticksLeft);
  if (!track) return [box];
  const { x = 0, y = 0 } = piece.Velocity ?? {};
  const { legTicks = schema[track].legTicks.initial, ticksLeft = schema[track].ticksLeft.initial } = piece[track] ?? {};
  return Array.from({ length: TRACK_STEPS + 1 }, (_, step) => {
    const seconds = (ticksLeft - (legTicks * step) / TRACK_STEPS) / TICKS_PER_SECOND;
    return { ...box, x: box.x + x * seconds, y: box.y + y * seconds };
  });
}

/** Plays two equal AIs against each other, and says what is wrong with the outcome, if anything. */
export function* simulate(setup: Setup, pieces: readonly AnyPrefab[]): Work<string | undefined> {
  // A game for one has no sides to be fair to.
  if (setup.rules.right === "nobody") return undefined;
  const assembly = assemble({ ...setup, rules: { ...setup.rules, pieces } });
  const points = [0, 0];
  let ticks = 0;
  // Many short matches, so that broken bricks come back.
  for (let seed = 1; points[LEFT] + points[RIGHT] < SAMPLE_POINTS && ticks < MAX_TICKS; seed++) {
    const world = startWorld(assembly, seed);
    for (const side of SIDES) world.components.AIControl.aimError[paddleOf(side)] = 140;
    const isOn = (): boolean => scoreOf(world, LEFT) + scoreOf(world, RIGHT) < 5 && phaseOf(world) !== "over";
    for (; isOn() && ticks < MAX_TICKS; ticks++) {
      runTick(world);
      if (ticks % 16 === 0) yield 0;
    }
    for (const side of SIDES) points[side] += scoreOf(world, side);
  }
  const [total, leader] = [points[LEFT] + points[RIGHT], points[LEFT] > points[RIGHT] ? LEFT : RIGHT];
  if (total < SAMPLE_POINTS / 4) return "Points hardly ever end on this court. Open a way to each goal.";
  const isLopsided = points[leader] / total - 0.5 >= (UNFAIR_SHARE - 0.5) * Math.sqrt(SAMPLE_POINTS / total);
  return isLopsided
    ? `It is unfair: between equal AIs, the ${["orange", "violet"][leader]} side won ${points[leader]} of ${total} points.`
    : undefined;
}
