import { clamp } from "../court";
import type { World } from "../world";

export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** Whether a ball's line in this tick came within this distance of a body's centre. */
export function hasPassedWithin(world: World, ball: number, body: number, distance: number): boolean {
  const { Position, Previous } = world.components;
  const dx = Position.x[ball] - Previous.x[ball];
  const dy = Position.y[ball] - Previous.y[ball];
  const toX = Position.x[body] - Previous.x[ball];
  const toY = Position.y[body] - Previous.y[ball];
  const nearest = clamp((toX * dx + toY * dy) / (dx * dx + dy * dy || 1), 0, 1);
  const gapX = toX - dx * nearest;
  const gapY = toY - dy * nearest;
  return gapX * gapX + gapY * gapY <= distance * distance;
}
