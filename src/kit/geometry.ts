import { clamp } from "../sim/court";
import type { WorldReader } from "../sim/state";

export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** Horizontal over vertical speed, below which a curve makes a flight no steeper. */
const MIN_CURVED_PROGRESS = 0.6;

/** The cosine and sine of an angle in radians. Unlike `Math.cos` and `Math.sin`, it is the same in every engine. */
export function direction(angle: number): Vector {
  const near = angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
  let [x, y] = [1, 1];
  // Taylor's series, from its last term back.
  for (let term = 22; term > 0; term -= 2) {
    x = 1 - (x * near * near) / (term * (term - 1));
    y = 1 - (y * near * near) / (term * (term + 1));
  }
  return { x, y: y * near };
}

/** A velocity turned anticlockwise by about this many radians, at the same speed, and never away from its goal. */
export function turn(velocity: Vector, angle: number): Vector {
  // The tangent of half the angle gives an exact rotation.
  const half = angle / 2;
  const [cos, sin] = [(1 - half * half) / (1 + half * half), (2 * half) / (1 + half * half)];
  const [x, y] = [velocity.x * cos - velocity.y * sin, velocity.x * sin + velocity.y * cos];
  const isTooSteep = Math.abs(x) < Math.abs(y) * MIN_CURVED_PROGRESS && Math.abs(x) < Math.abs(velocity.x);
  return !isTooSteep && x * velocity.x > 0 ? { x, y } : velocity;
}

/** Turns a ball's flight by this many radians, anticlockwise. */
export function turnBall(world: WorldReader, ball: number, angle: number): void {
  const { Velocity } = world.components;
  const { x, y } = turn({ x: Velocity.x[ball], y: Velocity.y[ball] }, angle);
  Velocity.x[ball] = x;
  Velocity.y[ball] = y;
}

/** Whether a ball's line in this tick came within this distance of a body's centre. */
export function hasPassedWithin(world: WorldReader, ball: number, body: number, distance: number): boolean {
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
