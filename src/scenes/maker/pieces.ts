import { mapValues, type Schema } from "../../ecs/world";
import type { Vector } from "../../kit/geometry";
import type { Game } from "../../match/game";
import { boxOfPiece } from "../../page/ui/court-picture";
import { pick } from "../../page/ui/placing";
import type { AnyPrefab } from "../../sim/components";
import { BALL_RADIUS, clamp, HALF_HEIGHT, HALF_WIDTH, PADDLE_X } from "../../sim/court";

/** What can be done to one piece. It knows pieces by their fields: a Solid, a `radius`, an `x` and `y`, a `pair`, `legTicks`. */

export const GRID = 10;
/** What a serve needs around the centre, and where a paddle's lane begins. */
export const SERVE_ROOM = 45;
export const LANE_X = PADDLE_X - 45;
const [LEAST_HALF, MOST_HALF] = [10, 200];
const EIGHTH = Math.SQRT1_2;

const snap = (value: number): number => Math.round(value / GRID) * GRID + 0;

/** The prefabs that stay where they are put. */
export function paletteOf({ prefabs, features }: Game): [string, AnyPrefab][] {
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

/** So that a piece that is pressed or copied hides no other. */
export function freeSpotNear(at: Vector, pieces: readonly AnyPrefab[]): Vector {
  const boxes = pieces.map((piece) => boxOfPiece(piece));
  const spots = [0, 100, -100, 200, -200, 300, -300, 400, -400].map((shift) => ({ x: at.x + shift, y: at.y }));
  return spots.find((spot) => Math.abs(spot.x) < LANE_X - 50 && pick(boxes, spot, 40) < 0) ?? at;
}

/** What is round stays round. */
export function resized(piece: AnyPrefab, schema: Schema, across: number, up: number): AnyPrefab {
  const fit = (half: number): number => clamp(snap(2 * half) / 2, LEAST_HALF, MOST_HALF);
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
  const points = (name: string): boolean => name !== "Position" && Boolean(piece[name]?.x || piece[name]?.y);
  if (!Object.keys(piece).some(points)) {
    const { halfWidth, halfHeight } = boxOfPiece(piece, schema);
    return piece.Solid ? { ...piece, Solid: { ...piece.Solid, halfWidth: halfHeight, halfHeight: halfWidth } } : piece;
  }
  return mapValues(piece, (fields, name) => {
    const { x = 0, y = 0 } = fields ?? {};
    return points(name)
      ? { ...fields, x: Math.round((x + y) * EIGHTH) + 0, y: Math.round((y - x) * EIGHTH) + 0 }
      : fields;
  });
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
