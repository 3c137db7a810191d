import { lengthOf } from "../court";
import type { WorldReader } from "../state";

/** Left between a ball and what it has met, so that rounding cannot make them meet again. */
export const SKIN = 1e-6;

/** A Barrier's face, as the line that a ball's centre is on when it touches it. */
export interface Face {
  readonly isUpright: boolean;
  /** 1 if its front is toward the higher coordinates, or else -1. */
  readonly front: number;
  readonly line: number;
}

export function faceOf(world: WorldReader, barrier: number, ballSize: number): Face {
  const { Barrier, Position, Solid } = world.components;
  const isUpright = Barrier.facing[barrier] % 2 === 0;
  const front = Barrier.facing[barrier] < 2 ? 1 : -1;
  const centre = isUpright ? Position.x[barrier] : Position.y[barrier];
  const halfThickness = isUpright ? Solid.halfWidth[barrier] : Solid.halfHeight[barrier];
  return { isUpright, front, line: centre + front * (halfThickness + ballSize) };
}

/**
 * One Solid at one moment, grown by the ball, so that the ball can be treated as a point (a Minkowski sum). A round ball makes its
 * corners rounder, and a square one doesn't.
 */
export interface Shape {
  readonly centreX: number;
  readonly centreY: number;
  readonly reachX: number;
  readonly reachY: number;
  /** Where the centre of a corner's arc is, and its radius. */
  readonly cornerX: number;
  readonly cornerY: number;
  readonly radius: number;
}

/** As it is when this share of the tick has gone. */
export function shapeOf(world: WorldReader, solid: number, elapsed: number, ballSize: number): Shape {
  const { Position, Previous, Solid } = world.components;
  const halfWidth = Solid.halfWidth[solid];
  const halfHeight = Solid.halfHeight[solid];
  const rounding = Math.min(Solid.rounding[solid], halfWidth, halfHeight);
  const flat = world.rules.shape === "circle" ? 0 : ballSize;
  return {
    centreX: Previous.x[solid] + (Position.x[solid] - Previous.x[solid]) * elapsed,
    centreY: Previous.y[solid] + (Position.y[solid] - Previous.y[solid]) * elapsed,
    reachX: halfWidth + ballSize,
    reachY: halfHeight + ballSize,
    cornerX: halfWidth - rounding + flat,
    cornerY: halfHeight - rounding + flat,
    radius: rounding + (ballSize - flat),
  };
}

/** When a ray meets the shape: 0 if it starts inside, and Infinity if never. (x, y) is from the shape's centre. */
export function castRay(shape: Shape, x: number, y: number, dx: number, dy: number): number {
  const { reachX, reachY, cornerX, cornerY, radius } = shape;
  // Dividing by zero gives the infinities that a parallel ray needs, or NaN for one that only grazes.
  const left = (-reachX - x) / dx;
  const right = (reachX - x) / dx;
  const bottom = (-reachY - y) / dy;
  const top = (reachY - y) / dy;
  const entry = Math.max(Math.min(left, right), Math.min(bottom, top), 0);
  const exit = Math.min(Math.max(left, right), Math.max(bottom, top));
  if (!(entry < exit)) return Infinity;

  const entryX = x + dx * entry;
  const entryY = y + dy * entry;
  if (radius === 0 || Math.abs(entryX) <= cornerX || Math.abs(entryY) <= cornerY) return entry;
  // The box's corner is cut round, so the ray goes on to that arc, or misses it.
  const fromCornerX = entryX - Math.sign(entryX) * cornerX;
  const fromCornerY = entryY - Math.sign(entryY) * cornerY;
  const clearance = fromCornerX * fromCornerX + fromCornerY * fromCornerY - radius * radius;
  if (clearance <= 0) return entry;
  const closing = -(fromCornerX * dx + fromCornerY * dy);
  const speedSquared = dx * dx + dy * dy;
  const discriminant = closing * closing - speedSquared * clearance;
  return closing <= 0 || discriminant < 0 ? Infinity : entry + (closing - Math.sqrt(discriminant)) / speedSquared;
}

/** How far inside the shape a point is, and the nearest way out. (x, y) is from the shape's centre. */
export function probe(shape: Shape, x: number, y: number): { depth: number; outX: number; outY: number } {
  const pastX = Math.abs(x) - shape.cornerX;
  const pastY = Math.abs(y) - shape.cornerY;
  const isAtCorner = pastX > 0 && pastY > 0;
  const distance = isAtCorner ? lengthOf(pastX, pastY) : Math.max(pastX, pastY);
  return {
    depth: shape.radius - distance,
    outX: (x < 0 ? -1 : 1) * (isAtCorner && distance > 0 ? pastX / distance : Number(pastX >= pastY)),
    outY: (y < 0 ? -1 : 1) * (isAtCorner && distance > 0 ? pastY / distance : Number(pastX < pastY)),
  };
}
