/** The figures that no mode changes. Lengths are in court units, with the origin at the centre and +y up. */

export const HALF_WIDTH = 640;
export const HALF_HEIGHT = 360;

export const TICKS_PER_SECOND = 120;
export const COUNTDOWN_TICKS = 3 * TICKS_PER_SECOND;

export const PADDLE_X = 576;
export const PADDLE_HALF_WIDTH = 7.5;
export const PADDLE_HALF_HEIGHT = 50;
export const LEAST_HALF_HEIGHT = 5;

export const BALL_RADIUS = 10;

/** Where a ball's centre is when it touches a wall. */
export const WALL_Y = HALF_HEIGHT - BALL_RADIUS;
/** Where a ball's centre is when it touches a goal edge. */
export const GOAL_X = HALF_WIDTH - BALL_RADIUS;
/** How far apart the centres of a ball and a paddle are when the ball touches its face. */
export const FACE_REACH = PADDLE_HALF_WIDTH + BALL_RADIUS;
/** Where a ball's centre is when it touches a paddle's face. */
export const FACE_X = PADDLE_X - FACE_REACH;

export const LEFT = 0;
export const RIGHT = 1;
export const NOBODY = -1;
export type Side = typeof LEFT | typeof RIGHT;
export const SIDES: readonly Side[] = [LEFT, RIGHT];
export const SIDE_NAMES = ["left", "right"] as const;
export type SideName = (typeof SIDE_NAMES)[Side];

export function opponentOf(side: number): Side {
  return side === LEFT ? RIGHT : LEFT;
}

/** The direction along x from the centre to this side's goal. */
export function outward(side: number): number {
  return side === LEFT ? -1 : 1;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
