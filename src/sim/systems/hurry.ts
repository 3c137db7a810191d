import { BALL_RADIUS, FACE_REACH, PADDLE_X, TICKS_PER_SECOND } from "../court";
import type { World } from "../world";
import { defineSystem } from "../world";

/** How long a ball may stay away from both paddles. */
export const PATIENCE_TICKS = 4.5 * TICKS_PER_SECOND;
/** With this speed across the court, even a slowed ball is at a paddle before ten seconds are up. */
const LEAST_SPEED = 420;
/** Gained each tick, in units a second. */
const GAIN = 5;
/** A ball this far from the net is within a paddle's reach. */
const REACH_X = PADDLE_X - FACE_REACH - 2 * BALL_RADIUS;

/** Keeps a court's pieces from holding a ball for ever: one that is overdue passes through them all. */
export const hurry = defineSystem({
  name: "hurry",
  queries: { balls: ["Hurry", "Ball", "Position", "Velocity"] },
  reads: [],
  writes: ["Hurry", "Velocity"],
  run(world, { balls }): void {
    const { Ball, Hurry, Position, Velocity } = world.components;
    for (const ball of balls) {
      const isAway = Ball.wait[ball] === 0 && Math.abs(Position.x[ball]) < REACH_X;
      Hurry.ticksAway[ball] = isAway ? Hurry.ticksAway[ball] + 1 : 0;
      if (isHurried(world, ball) && Math.abs(Velocity.x[ball]) < LEAST_SPEED)
        Velocity.x[ball] += Velocity.x[ball] < 0 ? -GAIN : GAIN;
    }
  },
});

export function isHurried(world: World, ball: number): boolean {
  return world.components.Hurry.ticksAway[ball] > PATIENCE_TICKS;
}
