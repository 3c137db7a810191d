import { NO_ENTITY } from "../../ecs/ids";
import { clamp, HALF_HEIGHT } from "../../sim/court";
import { firstToArrive, isApproaching } from "../../sim/physics/prediction";
import { paddleOf } from "../../sim/state";
import type { World } from "../../sim/world";

/**
 * For playing by ear: A4 while the paddle is level with the ball, higher when the ball is above it
 * and lower when it is below, and louder while the ball is coming.
 */
export function guideTone(world: World, side: number): { note: number; loudness: number } {
  const { Paddle, Position } = world.components;
  const paddle = paddleOf(side);
  const ball = firstToArrive(world, paddle);
  if (ball === NO_ENTITY) return { note: 0, loudness: 0 };
  const above = Position.y[ball] - Position.y[paddle];
  // A step of two semitones at the paddle's ends makes "level" easy to tell from "nearly".
  const note = Math.abs(above) <= Paddle.halfHeight[paddle] ? 0 : 2 * Math.sign(above) + (10 * above) / HALF_HEIGHT;
  return { note: clamp(note, -24, 24), loudness: isApproaching(world, ball, paddle) ? 0.5 : 0.15 };
}
