import { mapValues, type Schema } from "../../ecs/world";
import type { Vector } from "../../kit/geometry";
import type { Assembly } from "../../match/assembly/assembly";
import { boxOfPiece } from "../../page/ui/court/court-picture";
import type { Box } from "../../page/ui/court/placing";
import type { AnyPrefab } from "../../sim/components";
import { BALL_RADIUS, clamp, HALF_HEIGHT, HALF_WIDTH, PADDLE_X } from "../../sim/court";

/** What can be done to one piece. It knows pieces by their fields: a Solid, a `radius`, an `x` and `y`, a `pair`, `legTicks`. */

export const GRID = 10;
/** What a serve needs around the centre, and where a paddle's lane begins. */
export const SERVE_ROOM = 45;
export const LANE_X = PADDLE_X - 45;
const MIN_HALF_SIZE = 10;
const MAX_HALF_SIZE = 200;
const PIECE_GAP = 20;
/** More than any distance on the court, so that a free place wins however far off it is. */
const HIDING_COST = 1e4;
/** Fingers that only mean to turn a piece drift this much. */
const MIN_SCALING = 0.1;
const EIGHTH = Math.SQRT1_2;

const snap = (value: number): number => Math.round(value / GRID) * GRID + 0;

/** The prefabs that stay where they are put. */
export function paletteOf({ prefabs, features }: Assembly): [string, AnyPrefab][] {
  const fleeting = ["Ball", ...features.flatMap(({ notOnPaddles = [] }) => notOnPaddles)];
  return Object.entries(prefabs)
    .filter(([, prefab]) => !fleeting.some((name) => prefab[name]))
    .sort(([one], [other]) => one.localeCompare(other));
}

export function moved(piece: AnyPrefab, { x, y }: Vector): AnyPrefab {
  return {
    ...piece,
    Position: { x: snap(clamp(x, GRID - HALF_WIDTH, HALF_WIDTH - GRID)), y: snap(clamp(y, -HALF_HEIGHT, HALF_HEIGHT)) },
  };
}

/** The nearest place at which a box this large hides no piece and not the serve. On a full court, where it hides least. */
export function freeSpotNear(box: Box, pieces: readonly AnyPrefab[], schema: Schema): Vector {
  const serve = { x: 0, y: 0, halfWidth: SERVE_ROOM, halfHeight: SERVE_ROOM };
  const taken = [serve, ...pieces.map((piece) => boxOfPiece(piece, schema))];
  let [best, leastCost] = [{ x: box.x, y: box.y }, Infinity];
  for (let x = -LANE_X; x <= LANE_X; x += GRID) {
    for (let y = -HALF_HEIGHT; y <= HALF_HEIGHT; y += GRID) {
      const spot = { ...box, x: snap(x), y };
      const overhang = Math.max(
        Math.abs(spot.x) + box.halfWidth - LANE_X,
        Math.abs(y) + box.halfHeight - HALF_HEIGHT,
        0,
      );
      const hidden = taken.reduce((sum, other) => sum + overlap(spot, other), overhang * GRID);
      const cost = HIDING_COST * hidden + Math.abs(spot.x - box.x) + 2 * Math.abs(y - box.y);
      if (cost < leastCost) [best, leastCost] = [{ x: spot.x, y }, cost];
    }
  }
  return best;
}

/** The area that two boxes share, with a gap around each. */
function overlap(one: Box, other: Box): number {
  const across = one.halfWidth + other.halfWidth + PIECE_GAP - Math.abs(one.x - other.x);
  const up = one.halfHeight + other.halfHeight + PIECE_GAP - Math.abs(one.y - other.y);
  return Math.max(across, 0) * Math.max(up, 0);
}

/** As two fingers have left it: this many times as large, and turned by whole steps of this clockwise angle. */
export function pinched(piece: AnyPrefab, schema: Schema, scale: number, angle: number): AnyPrefab {
  const { halfWidth, halfHeight } = boxOfPiece(piece, schema);
  const stepsPerTurn = hasDirection(piece) ? 8 : 4;
  const steps = (Math.round((angle / (2 * Math.PI)) * stepsPerTurn) + stepsPerTurn) % stepsPerTurn;
  const isSameSize = Math.abs(scale - 1) < MIN_SCALING;
  let result = isSameSize ? piece : resized(piece, schema, scale * halfWidth, scale * halfHeight);
  for (let step = 0; step < steps; step++) result = turned(result, schema);
  return result;
}

/** What is round stays round. */
export function resized(piece: AnyPrefab, schema: Schema, across: number, up: number): AnyPrefab {
  const fit = (half: number): number => clamp(snap(2 * half) / 2, MIN_HALF_SIZE, MAX_HALF_SIZE);
  const [box, size] = [boxOfPiece(piece, schema), fit(Math.max(across, up))];
  const { Solid, Look } = piece;
  if (Solid) {
    const isRound = (Solid.rounding ?? 0) >= Math.max(box.halfWidth, box.halfHeight);
    const sizes = isRound
      ? { halfWidth: size, halfHeight: size, rounding: size }
      : { halfWidth: fit(across), halfHeight: fit(up) };
    return { ...piece, Solid: { ...Solid, ...sizes } };
  }
  const sized = mapValues(piece, (fields, name) => (schema[name]?.radius ? { ...fields, radius: size } : fields));
  return Look && (Look.size ?? BALL_RADIUS) === box.halfWidth ? { ...sized, Look: { ...Look, size } } : sized;
}

/** A pull or a track by an eighth of a turn; anything else by a quarter. */
export function turned(piece: AnyPrefab, schema: Schema): AnyPrefab {
  if (!hasDirection(piece)) {
    const { halfWidth, halfHeight } = boxOfPiece(piece, schema);
    return piece.Solid ? { ...piece, Solid: { ...piece.Solid, halfWidth: halfHeight, halfHeight: halfWidth } } : piece;
  }
  return mapValues(piece, (fields, name) => {
    const { x = 0, y = 0 } = fields ?? {};
    return points(piece, name)
      ? { ...fields, x: Math.round((x + y) * EIGHTH) + 0, y: Math.round((y - x) * EIGHTH) + 0 }
      : fields;
  });
}

function points(piece: AnyPrefab, component: string): boolean {
  return component !== "Position" && Boolean(piece[component]?.x || piece[component]?.y);
}

function hasDirection(piece: AnyPrefab): boolean {
  return Object.keys(piece).some((component) => points(piece, component));
}

/** Which pieces it is linked with, if it is of a kind that comes in pairs. */
export function pairOf(piece: AnyPrefab, schema: Schema): [component: string, pair: number] | undefined {
  const name = Object.keys(piece).find((each) => schema[each]?.pair);
  return name ? [name, piece[name]?.pair ?? 0] : undefined;
}

export function isLone(piece: AnyPrefab, pieces: readonly AnyPrefab[], schema: Schema): boolean {
  const pair = pairOf(piece, schema);
  return pair !== undefined && pieces.filter((other) => String(pairOf(other, schema)) === String(pair)).length === 1;
}

/** A new one joins a piece that has no partner, if it may, or else starts a pair. */
export function paired(piece: AnyPrefab, pieces: readonly AnyPrefab[], schema: Schema, mayJoin: boolean): AnyPrefab {
  const [name] = pairOf(piece, schema) ?? [];
  if (!name) return piece;
  const others = pieces.filter((other) => other[name]);
  const lone = mayJoin ? others.find((other) => isLone(other, pieces, schema)) : undefined;
  const pair = lone ? (lone[name]?.pair ?? 0) : Math.max(-1, ...others.map((other) => other[name]?.pair ?? 0)) + 1;
  return { ...piece, [name]: { ...piece[name], pair } };
}

/** Whatever the order of their keys, and whether or not a 0 is written out. */
export function isSame(one: AnyPrefab, other: AnyPrefab): boolean {
  return Object.keys({ ...one, ...other }).every(
    (name) =>
      one[name] &&
      other[name] &&
      Object.keys({ ...one[name], ...other[name] }).every(
        (field) => (one[name]?.[field] ?? 0) === (other[name]?.[field] ?? 0),
      ),
  );
}
