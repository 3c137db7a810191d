import { BALLS, clamp, defineFeature, isHit, lengthOf, readOnly, TICKS_PER_SECOND, turnBall, whole } from "pong-ecs";

/** Two bounces within this many units, that leave the same way, count as the same. */
const CELL = 8;
/** The least and the most that a ball is turned, in radians. */
const MIN_TURN = 0.2;
const MAX_TURN = 0.35;
/** Longer than `hurry` needs, so this frees only a ball that is held near a paddle. */
const PATIENCE_TICKS = 7 * TICKS_PER_SECOND;

const mark = readOnly(whole(-1e9, 1e9, 0));
const MARKS = ["a", "b", "c", "d", "e", "f"] as const;

/** Keeps a rally among pieces from repeating itself. */
export default defineFeature({
  name: "stir",
  components: {
    /** A ball's last six bounces, each as one number, and the time since a paddle's face returned it. */
    Rut: { a: mark, b: mark, c: mark, d: mark, e: mark, f: mark, ticks: whole(0, 1e9, 0, "ticks") },
  },
  adds: { when: ["pieces"], ball: { Rut: {} } },
  systems: [
    {
      name: "stir",
      about: "Turns a ball aside when it repeats a recent bounce.",
      queries: { balls: ["Rut", ...BALLS] },
      writes: ["Rut", "Velocity"],
      run(world, { balls }): void {
        if (balls.length === 0) return;
        const { Ball, Rut, Velocity } = world.components;
        for (const ball of balls) Rut.ticks[ball] = Ball.wait[ball] > 0 ? 0 : Rut.ticks[ball] + 1;
        for (const event of world.events) {
          const { type, entity: ball, x, y } = event;
          if (type === "goal") for (const name of MARKS) Rut[name][ball] = 0;
          if (!isHit(event) || type === "wallHit" || !world.has(ball, "Rut")) continue;
          if (type === "paddleHit") Rut.ticks[ball] = 0;
          const slope = Math.round((8 * Velocity.y[ball]) / (lengthOf(Velocity.x[ball], Velocity.y[ball]) || 1));
          const bounce = clamp(Math.round(x / CELL) * 10_000 + Math.round(y / CELL) * 20 + slope + 9, -1e9, 1e9);
          if (MARKS.some((name) => Rut[name][ball] === bounce)) {
            const angle = MIN_TURN + (MAX_TURN - MIN_TURN) * world.random();
            // A ball that is too steep to be turned one way is turned the other.
            const before = Velocity.y[ball];
            const way = world.random() < 0.5 ? -1 : 1;
            turnBall(world, ball, way * angle);
            if (Velocity.y[ball] === before) turnBall(world, ball, -way * angle);
          }
          for (const [at, name] of MARKS.entries()) Rut[name][ball] = at < 5 ? Rut[MARKS[at + 1]][ball] : bounce;
        }
      },
    },
  ],
  passes: { Rut: (world, ball): boolean => world.components.Rut.ticks[ball] > PATIENCE_TICKS },
});
