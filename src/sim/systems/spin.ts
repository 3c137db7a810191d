import { has } from "../../ecs/world";
import { clamp, outward, TICKS_PER_SECOND } from "../court";
import { KEPT_AT_WALL, turnBall } from "../physics/turn";
import { CURVE } from "../rules";
import { defineSystem, matchOf } from "../world";

/** A pointer moves in jumps, once a frame. Smoothing twice by this share a tick leaves only the stroke. */
const SMOOTHING = 0.2;
/** Less than this is no spin. */
const FAINT = 0.02;

/** A moving paddle spins the ball that it hits. Spin curves the flight, bites on a wall, and fades. */
export const spin = defineSystem({
  name: "spin",
  queries: { paddles: ["Stroke", "Position"], balls: ["Spin", "Velocity"] },
  reads: ["Previous", "MatchState"],
  writes: ["Stroke", "Spin", "Velocity"],
  run(world, { paddles, balls }): void {
    const { MatchState, Position, Previous, Spin, Stroke } = world.components;
    for (const paddle of paddles) {
      const speed = (Position.y[paddle] - Previous.y[paddle]) * TICKS_PER_SECOND;
      Stroke.rough[paddle] += (speed - Stroke.rough[paddle]) * SMOOTHING;
      Stroke.speed[paddle] += (Stroke.rough[paddle] - Stroke.speed[paddle]) * SMOOTHING;
    }
    if (balls.length === 0) return;

    const { bend, fade, grip } = world.rules.curve ?? CURVE;
    for (const { type, entity: ball, side, detail: solid } of world.events.list()) {
      if (!has(world, ball, "Spin")) continue;
      // The left paddle, going up, brushes the ball's left side, and so spins it clockwise.
      if (type === "paddleHit")
        Spin.rate[ball] = outward(side) * clamp(Stroke.speed[solid] / world.rules.paddleSpeed, -1, 1);
      else if (type === "goal") Spin.rate[ball] = 0;
      else if (type.endsWith("Hit")) {
        if (type === "wallHit") turnBall(world, ball, Spin.rate[ball] * grip);
        Spin.rate[ball] *= KEPT_AT_WALL;
      }
    }
    const seconds = MatchState.ballPace[matchOf(world)] / TICKS_PER_SECOND;
    for (const ball of balls) {
      if (Math.abs(Spin.rate[ball]) < FAINT) Spin.rate[ball] = 0;
      else turnBall(world, ball, Spin.rate[ball] * bend * seconds);
      Spin.rate[ball] *= 1 - fade * seconds;
    }
  },
});
