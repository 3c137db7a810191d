/** The figures that no mode changes. Lengths are in court units, with the origin at the centre and +y up. */

export const HALF_WIDTH = 640;
/** The walls are this far above and below the centre. */
export const HALF_HEIGHT = 360;

/** Each system runs this many times a second. */
export const TICKS_PER_SECOND = 120;
/** How long the countdown before the first serve is. */
export const COUNTDOWN_TICKS = 3 * TICKS_PER_SECOND;

/** Each paddle starts this far from the centre. */
export const PADDLE_X = 576;
export const PADDLE_HALF_WIDTH = 7.5;
/** Half a paddle's usual height. Its own is `Paddle.halfHeight`. */
export const PADDLE_HALF_HEIGHT = 50;
export const MIN_HALF_HEIGHT = 5;

/** A ball's usual radius. Its own is `Collider.radius`. */
export const BALL_RADIUS = 10;

/** Where a ball's centre is when it touches a wall. */
export const WALL_Y = HALF_HEIGHT - BALL_RADIUS;
/** Where a ball's centre is when it touches a goal edge. */
export const GOAL_X = HALF_WIDTH - BALL_RADIUS;
/** How far apart the centres of a ball and a paddle are when the ball touches its face. @internal */
export const FACE_REACH = PADDLE_HALF_WIDTH + BALL_RADIUS;
/** Where a ball's centre is when it touches a paddle's face. */
export const FACE_X = PADDLE_X - FACE_REACH;

/** The left side. A side is a number, and `paddleOf` gives its paddle. */
export const LEFT = 0;
/** The right side. */
export const RIGHT = 1;
/** Neither side. */
export const NOBODY = -1;
export type Side = typeof LEFT | typeof RIGHT;
/** Both sides, to loop over. */
export const SIDES: readonly Side[] = [LEFT, RIGHT];
export const SIDE_NAMES = ["left", "right"] as const;
export type SideName = (typeof SIDE_NAMES)[Side];

/** The other side. */
export function opponentOf(side: number): Side {
  return side === LEFT ? RIGHT : LEFT;
}

/** The direction along x from the centre to this side's goal. */
export function outward(side: number): number {
  return side === LEFT ? -1 : 1;
}

/** The value, or the nearer limit if it is outside them. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The length of a vector, the same in every browser. */
export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
