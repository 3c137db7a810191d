import { COUNTDOWN_TICKS, TICKS_PER_SECOND } from "../court";
import { random, Stream } from "../random";
import { BALLS, MATCH } from "../state";
import { defineSystem, type World } from "../world";

/** tan 36°, written out because engines disagree on `Math.tan`. */
const STEEPEST_SLOPE = 0.7265425280053609;

export const serve = defineSystem({
  name: "serve",
  about: "Calls the countdown, and launches each ball whose wait is over.",
  queries: { balls: BALLS },
  reads: ["MatchState"],
  writes: ["Ball", "Velocity"],
  run(world, { balls }): void {
    const { wait } = world.components.Ball;
    if (world.tick < COUNTDOWN_TICKS && world.tick % TICKS_PER_SECOND === 0) {
      world.emit("countdownTicked", MATCH);
    }
    if (world.tick === COUNTDOWN_TICKS - 1) world.emit("matchStarted", MATCH);
    for (const ball of balls) {
      if (wait[ball] === 1) launch(world, ball);
      if (wait[ball] > 0) wait[ball]--;
    }
  },
});

function launch(world: World, ball: number): void {
  const { Ball, MatchState, Velocity } = world.components;
  const speed = MatchState.serveSpeed[MATCH];
  const heading = random(world, Stream.serveSide, ball) < 0.5 ? -1 : 1;
  const slope = (2 * random(world, Stream.serveSlope, ball) - 1) * STEEPEST_SLOPE;
  const speedX = speed / Math.sqrt(1 + slope * slope);
  Velocity.x[ball] = heading * speedX;
  Velocity.y[ball] = slope * speedX;
  Ball.ratedSpeed[ball] = speed * world.rules.ratio.ratedFactor;
  world.emit("ballServed", ball);
}
