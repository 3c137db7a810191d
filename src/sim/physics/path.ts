import { NO_ENTITY } from "../../ecs/entities";

/** Left between a ball and what it has met, so that rounding cannot make them meet again. */
export const SKIN = 1e-6;

/**
 * What is left of one ball's path in this tick, and the first Solid found on it so far. Times are shares of the tick.
 * The physics hands this around instead of numbers, because V8 allocates for a fraction that is passed or returned.
 */
export class Path {
  /** Not `x` and `y`: V8 can confuse those with Position's, and then boxes every read. */
  fromX = 0;
  fromY = 0;
  /** How far it would go in a whole tick. */
  dx = 0;
  dy = 0;
  elapsed = 0;
  /** A ball that waits for its serve, or is hurried, lets all but paddles and walls go by. */
  isPassing = false;
  /** The time from `elapsed` until it meets `solid`. */
  impact = 0;
  solid = NO_ENTITY;
  /** The way out of that Solid, at the point of contact. */
  normalX = 0;
  normalY = 0;
  /** Where on it: 1 level with its top, -1 with its bottom. */
  offset = 0;
}
