import { BALL_RADIUS } from "../court";
import type { World } from "../world";
import type { Path } from "./path";

/**
 * One Solid at one moment, grown by the ball, so that the ball can be treated as a point. A round ball makes its
 * corners rounder, and a square one doesn't. A ray, given from the shape's centre, can then be cast at it.
 */
class Shape {
  centreX = 0;
  centreY = 0;
  /** How far the Solid moves in the whole tick. */
  shiftX = 0;
  shiftY = 0;
  reachX = 0;
  reachY = 0;
  /** Where the centre of a corner's arc is, and its radius. */
  cornerX = 0;
  cornerY = 0;
  radius = 0;

  rayX = 0;
  rayY = 0;
  rayDx = 0;
  rayDy = 0;
  /** The result of `cast`. */
  entry = 0;
  /** The results of `probe`: how far inside the ray's start is, and the nearest way out. */
  depth = 0;
  outX = 0;
  outY = 0;

  /** As it is when `path.elapsed` of the tick has gone. The ray starts where the path does. */
  load(world: World, solid: number, path: Path, ballSize = BALL_RADIUS): this {
    const { Position, Previous, Solid } = world.components;
    const halfWidth = Solid.halfWidth[solid];
    const halfHeight = Solid.halfHeight[solid];
    const rounding = Math.min(Solid.rounding[solid], halfWidth, halfHeight);
    const flat = world.rules.shape === "circle" ? 0 : ballSize;
    this.shiftX = Position.x[solid] - Previous.x[solid];
    this.shiftY = Position.y[solid] - Previous.y[solid];
    this.centreX = Previous.x[solid] + this.shiftX * path.elapsed;
    this.centreY = Previous.y[solid] + this.shiftY * path.elapsed;
    this.reachX = halfWidth + ballSize;
    this.reachY = halfHeight + ballSize;
    this.cornerX = halfWidth - rounding + flat;
    this.cornerY = halfHeight - rounding + flat;
    this.radius = rounding + (ballSize - flat);
    this.rayX = path.fromX - this.centreX;
    this.rayY = path.fromY - this.centreY;
    return this;
  }

  /** Whether the ray meets the shape, and if so at what `entry` time. One that starts inside meets it at once. */
  cast(): boolean {
    const { rayX: x, rayY: y, rayDx: dx, rayDy: dy, reachX, reachY, cornerX, cornerY, radius } = this;
    // Dividing by zero gives the infinities that a parallel ray needs, or NaN for one that only grazes.
    const left = (-reachX - x) / dx;
    const right = (reachX - x) / dx;
    const bottom = (-reachY - y) / dy;
    const top = (reachY - y) / dy;
    const entry = Math.max(Math.min(left, right), Math.min(bottom, top), 0);
    const exit = Math.min(Math.max(left, right), Math.max(bottom, top));
    if (!(entry < exit)) return false;
    this.entry = entry;

    const entryX = x + dx * entry;
    const entryY = y + dy * entry;
    if (radius === 0 || Math.abs(entryX) <= cornerX || Math.abs(entryY) <= cornerY) return true;
    // The box's corner is cut round, so the ray goes on to that arc, or misses it.
    const fromCornerX = entryX - Math.sign(entryX) * cornerX;
    const fromCornerY = entryY - Math.sign(entryY) * cornerY;
    const clearance = fromCornerX * fromCornerX + fromCornerY * fromCornerY - radius * radius;
    if (clearance <= 0) return true;
    const closing = -(fromCornerX * dx + fromCornerY * dy);
    const speedSquared = dx * dx + dy * dy;
    const discriminant = closing * closing - speedSquared * clearance;
    if (closing <= 0 || discriminant < 0) return false;
    this.entry += (closing - Math.sqrt(discriminant)) / speedSquared;
    return true;
  }

  probe(): this {
    const pastX = Math.abs(this.rayX) - this.cornerX;
    const pastY = Math.abs(this.rayY) - this.cornerY;
    const isAtCorner = pastX > 0 && pastY > 0;
    const distance = isAtCorner ? Math.sqrt(pastX * pastX + pastY * pastY) : Math.max(pastX, pastY);
    this.depth = this.radius - distance;
    this.outX = (this.rayX < 0 ? -1 : 1) * (isAtCorner && distance > 0 ? pastX / distance : Number(pastX >= pastY));
    this.outY = (this.rayY < 0 ? -1 : 1) * (isAtCorner && distance > 0 ? pastY / distance : Number(pastX < pastY));
    return this;
  }
}

/** Working space. */
export const shape = new Shape();
