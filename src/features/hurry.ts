import {
  BALL_RADIUS,
  BALLS,
  defineFeature,
  FACE_REACH,
  PADDLE_X,
  radiusOfBall,
  TICKS_PER_SECOND,
  whole,
} from "pong-ecs";

/** How long a ball may stay away from both paddles. */
export const PATIENCE_TICKS = 4.5 * TICKS_PER_SECOND;
/** With this speed across the court, even a slowed ball is at a paddle before ten seconds are up. */
const MIN_SPEED = 420;
/** Gained each tick, in units a second. */
const GAIN = 5;
/** A ball within three radii of this, a paddle's face, is within its reach. */
const REACH_X = PADDLE_X - FACE_REACH + BALL_RADIUS;

/** Keeps a court's pieces from holding a ball for ever: one that is overdue passes through them all. */
export default defineFeature({
  name: "hurry",
  components: { Hurry: { ticksAway: whole(0, 1e9, 0, "ticks") } },
  // At Auto's gentlest pace a steep return would take a quarter of a minute to cross.
  adds: { when: ["pieces", "auto"], ball: { Hurry: {} } },
  systems: [
    {
      name: "hurry",
      about: "Speeds a ball that has been away from the paddles for too long toward a goal.",
      queries: { balls: ["Hurry", ...BALLS] },
      reads: ["Collider"],
      writes: ["Hurry", "Velocity"],
      run(world, { balls }): void {
        const { Ball, Hurry, Position, Velocity } = world.components;
        for (const ball of balls) {
          const isAway = Ball.wait[ball] === 0 && Math.abs(Position.x[ball]) < REACH_X - 3 * radiusOfBall(world, ball);
          Hurry.ticksAway[ball] = isAway ? Hurry.ticksAway[ball] + 1 : 0;
          if (Hurry.ticksAway[ball] > PATIENCE_TICKS && Math.abs(Velocity.x[ball]) < MIN_SPEED)
            Velocity.x[ball] += Velocity.x[ball] < 0 ? -GAIN : GAIN;
        }
      },
    },
  ],
  passes: { Hurry: (world, ball): boolean => world.components.Hurry.ticksAway[ball] > PATIENCE_TICKS },
  drawings: [
    {
      query: ["Hurry", "Look"],
      // Hollow, since pieces let it through.
      draw(pen, world, ball): void {
        if (world.rules.pieces && world.components.Hurry.ticksAway[ball] > PATIENCE_TICKS) pen.hollow(3);
      },
    },
  ],
});
