import type { Schema } from "../../../ecs/world";
import { FEATURES } from "../../../features/index";
import { inkOf } from "../../../kit/colour";
import { type AnyPrefab, COMPONENTS } from "../../../sim/components";
import { BALL_RADIUS } from "../../../sim/court";
import { colourOf, cssColour, THEMES } from "../../render/themes";
import type { Box } from "./placing";

export const BUILT_IN_SCHEMA: Schema = Object.assign({}, COMPONENTS, ...FEATURES.map(({ components }) => components));

/** How far a piece reaches, if one of its components has a radius. */
export function radiusOf(piece: AnyPrefab, schema = BUILT_IN_SCHEMA): number {
  return Math.max(
    0,
    ...Object.entries(piece).map(([name, fields]) => fields?.radius ?? schema[name]?.radius?.initial ?? 0),
  );
}

export function boxOfPiece(piece: AnyPrefab, schema = BUILT_IN_SCHEMA): Box {
  const { Position, Solid, Look } = piece;
  const [halfWidth, halfHeight] = (["halfWidth", "halfHeight"] as const).map((half) =>
    Solid ? (Solid[half] ?? COMPONENTS.Solid[half].initial) : radiusOf(piece, schema) || Look?.size || BALL_RADIUS,
  );
  return { x: Position?.x ?? 0, y: Position?.y ?? 0, halfWidth, halfHeight };
}

/** What is not solid is a ring, and arrows show a pull or a track. Only numbers go into the markup. */
function shapeOfPiece(piece: AnyPrefab, least: number, schema?: Schema): string {
  const { x, y, halfWidth, halfHeight } = boxOfPiece(piece, schema);
  const [across, down] = [halfWidth, halfHeight].map((half) => Math.max(half, least));
  const paint = cssColour(colourOf(THEMES.neon, inkOf(piece.Look?.colour ?? 0)));
  const style = piece.Solid
    ? `fill="${paint}" rx="${Number(piece.Solid.rounding || piece.Look?.bevel || 0)}"`
    : `fill="none" stroke="${paint}" rx="${across}"`;
  const rect = `<rect x="${x - across}" y="${-y - down}" width="${2 * across}" height="${2 * down}" ${style}/>`;
  const way = Object.entries(piece).find(([name, fields]) => name !== "Position" && (fields?.x || fields?.y))?.[1];
  const pair = Object.keys(piece).find((name) => (schema ?? BUILT_IN_SCHEMA)[name]?.pair);
  // Only a large plan has room for the number, and the palette's picture is of no pair yet.
  if (pair && least === 0 && !schema)
    return `${rect}<text x="${x}" y="${-y + 18}" font-size="52" text-anchor="middle" fill="#fff">${Number(piece[pair]?.pair ?? 0) + 1}</text>`;
  if (!way) return rect;
  const degrees = (Math.atan2(way.x ?? 0, way.y ?? 0) * 180) / Math.PI;
  const [tip, wing] = piece.Solid ? [(way.y ? down : across) + 40, 24] : [across / 5, across / 2.5];
  const arrow = (turn: number): string =>
    `<path d="M${-wing} ${wing - tip}L0 ${-tip}l${wing} ${wing}" fill="none" stroke="${paint}" transform="translate(${x} ${-y}) rotate(${degrees + turn})"/>`;
  return rect + arrow(0) + (piece.Solid ? arrow(180) : "");
}

/** Shapes for an SVG element. They come only from numbers and checked paths, so they are safe as markup. */
export interface Plan {
  readonly viewBox: string;
  readonly strokeWidth: number;
  readonly shapes: string;
}

/** In a small plan the pieces are larger than life, or a block would be a hair. */
export function planOfCourt(pieces: readonly AnyPrefab[] = [], isLarge = false): Plan {
  const paddles = '<path d="M-576-70V70" stroke="var(--left)"/><path d="M576-70V70" stroke="var(--right)"/>';
  const shapes = paddles + pieces.map((piece) => shapeOfPiece(piece, isLarge ? 0 : 22)).join("");
  return { viewBox: "-640 -360 1280 720", strokeWidth: isLarge ? 12 : 22, shapes };
}

export function planOfPiece(prefab: AnyPrefab, schema: Schema): Plan {
  const { halfWidth, halfHeight } = boxOfPiece(prefab, schema);
  const reach = 1.15 * Math.max(halfWidth, halfHeight, 45) + (prefab.Velocity ? 40 : 0);
  const shapes = shapeOfPiece({ ...prefab, Position: {} }, 0, schema);
  return { viewBox: `${-reach} ${-reach} ${2 * reach} ${2 * reach}`, strokeWidth: reach / 8, shapes };
}
