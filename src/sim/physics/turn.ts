import type { World } from "../world";

/** Horizontal over vertical speed, below which a curve makes a flight no steeper. */
const LEAST_CURVED_PROGRESS = 0.6;
/** The share of its spin that a ball keeps when it meets a wall or a piece. */
export const KEPT_AT_WALL = 0.5;

/** Turns a velocity anticlockwise by about this many radians, at the same speed, and never away from its goal. */
export function turn(velocity: { x: number; y: number }, angle: number): void {
  // The tangent of half the angle gives an exact rotation with no `Math.sin`.
  const half = angle / 2;
  const [cos, sin] = [(1 - half * half) / (1 + half * half), (2 * half) / (1 + half * half)];
  const [x, y] = [velocity.x * cos - velocity.y * sin, velocity.x * sin + velocity.y * cos];
  const isTooSteep = Math.abs(x) < Math.abs(y) * LEAST_CURVED_PROGRESS && Math.abs(x) < Math.abs(velocity.x);
  if (!isTooSteep && x * velocity.x > 0) Object.assign(velocity, { x, y });
}

export function turnBall(world: World, ball: number, angle: number): void {
  const { Velocity } = world.components;
  const velocity = { x: Velocity.x[ball], y: Velocity.y[ball] };
  turn(velocity, angle);
  Velocity.x[ball] = velocity.x;
  Velocity.y[ball] = velocity.y;
}
