import { turn } from "../../kit/geometry";
import { BALL_RADIUS, FACE_X, HALF_HEIGHT, NOBODY, TICKS_PER_SECOND } from "../../sim/court";
import { BALLS, matchState, radiusOfBall } from "../../sim/state";
import { CROWD, shownX, shownY } from "../frame";
import type { DrawContext } from "./draw-context";
import { colourOf, colourOfSide } from "./themes";

/** A trail is the path of this much time, so its length shows the ball's speed. */
const TRAIL_SECONDS = 0.2;
const MAX_WALLS = 2;
const CURVED_LEGS = 6;
const STREAK_SECONDS = 0.06;

export function drawEffects(context: DrawContext): void {
  const { frame, effects, theme } = context;
  const balls = frame.world.query(...BALLS, "Look");
  if (effects.hasTrails && !theme.isRetro && balls.length <= CROWD) for (const ball of balls) drawTrail(context, ball);
  drawParticles(context);
}

/**
 * Retraces the ball's flight from its velocity and its bend, off the walls and no further than the paddle, the serve or
 * the last piece. With no remembered points, no trail can outlive its ball, a serve or a rewind.
 */
function drawTrail({ frame, shapes, theme, effects, trails }: DrawContext, ball: number): void {
  const { components, tick } = frame.world;
  const { Ball, Velocity } = components;
  const pace = matchState(frame.world, "ballPace");
  let velocity = { x: Velocity.x[ball] * pace, y: Velocity.y[ball] * pace };
  let x = shownX(frame, ball);
  let y = shownY(frame, ball);
  const lastHit = Ball.lastHit[ball];
  const { colour: ink, stretch = 1, bend = 0 } = trails.get(ball) ?? {};
  const startX = lastHit === NOBODY ? 0 : -Math.sign(velocity.x) * FACE_X;
  const turnedAt = effects.turnedAt.get(ball);
  const flown =
    turnedAt === undefined ? (x - startX) / velocity.x : (tick - 1 + frame.alpha - turnedAt) / TICKS_PER_SECOND;
  const seconds = Math.min(TRAIL_SECONDS * (0.5 + effects.quality / 2) * stretch, flown);
  const colour = ink ? colourOf(theme, ink) : colourOfSide(theme, lastHit);
  const legs = bend ? CURVED_LEGS : 1;
  for (let leg = 0, left = seconds; leg < legs + MAX_WALLS && left > 1e-6; leg++) {
    const toWall =
      velocity.y === 0
        ? left
        : Math.max((y + Math.sign(velocity.y) * (HALF_HEIGHT - radiusOfBall(frame.world, ball))) / velocity.y, 0);
    const time = Math.min(left, toWall, seconds / legs);
    // The trail's strength at each end of this leg: 1 at the ball, and 0 at its tip.
    const [near, far] = [left / seconds, (left - time) / seconds];
    const style = { colour, opacity: 0.75 * near, fade: far / near, taper: widthAt(far) / widthAt(near) };
    shapes.line(x - velocity.x * time, y - velocity.y * time, x, y, widthAt(near), style);
    x -= velocity.x * time;
    y -= velocity.y * time;
    if (time === toWall) velocity.y *= -1;
    if (bend) velocity = turn(velocity, -bend * pace * time);
    left -= time;
  }
}

function widthAt(strength: number): number {
  return BALL_RADIUS * (0.45 + 1.35 * strength);
}

function drawParticles({ effects, shapes, theme }: DrawContext): void {
  const { isRetro } = theme;
  for (const { kind, side, x, y, vx, vy, size, seconds, life } of effects.particles) {
    const colour = colourOfSide(theme, side);
    const reach = 1 + size * (1 - life * life * life);
    if (kind === "ring") {
      shapes.box(x, y, reach, reach, {
        colour,
        opacity: 0.7 * life,
        rounding: isRetro ? 0 : reach,
        stroke: 1 + 4 * life,
      });
    } else if (kind === "ripple") {
      const crest = { colour, opacity: life, rounding: isRetro ? 0 : 5, glow: isRetro ? 0 : 14 };
      for (const way of [-1, 1]) shapes.box(x + way * reach, y, size / 7, 5, crest);
    } else if (isRetro) {
      shapes.box(x, y, 2, 2, { colour, opacity: life });
    } else {
      // A young spark's streak is no longer than its flight.
      const streak = Math.min(STREAK_SECONDS, (1 - life) * seconds);
      shapes.line(x - vx * streak - 2, y - vy * streak, x, y, 3.5, {
        colour,
        opacity: Math.min(2 * life, 1),
        fade: 0.2,
      });
    }
  }
}
