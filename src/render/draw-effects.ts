import { shownX, shownY } from "../match/frame";
import { BALL_RADIUS, FACE_REACH, NOBODY, PADDLE_X, WALL_Y } from "../sim/court";
import { MATCH } from "../sim/world";
import { CROWD, type Scene } from "./scene";

/** A trail is the path of this much time, so its length shows the ball's speed. */
const TRAIL_SECONDS = 0.2;
const MOST_TRAIL_LEGS = 3;

export function drawEffects(scene: Scene): void {
  const { frame, effects, theme } = scene;
  const balls = frame.world.having.Ball;
  if (effects.hasTrails && !theme.isRetro && balls.length <= CROWD) for (const ball of balls) drawTrail(scene, ball);
  drawParticles(scene);
}

/**
 * Retraces the ball's flight from its velocity, off the walls and no further than the paddle or the
 * serve. With no remembered points, no trail can outlive its ball, a serve or a rewind.
 */
function drawTrail({ frame, shapes, theme, effects }: Scene, ball: number): void {
  const { Ball, MatchState, Velocity } = frame.world.components;
  const vx = Velocity.x[ball] * MatchState.ballPace[MATCH];
  let vy = Velocity.y[ball] * MatchState.ballPace[MATCH];
  let x = shownX(frame, ball);
  let y = shownY(frame, ball);
  const lastHit = Ball.lastHit[ball];
  const startX = lastHit === NOBODY ? 0 : (lastHit * 2 - 1) * (PADDLE_X - FACE_REACH);
  const seconds = Math.min(TRAIL_SECONDS * (0.5 + effects.quality / 2), (x - startX) / vx);
  const colour = theme.sides[lastHit] ?? theme.ball;

  for (let leg = 0, left = seconds; leg < MOST_TRAIL_LEGS && left > 0; leg++) {
    const toWall = vy === 0 ? left : Math.max((y + Math.sign(vy) * WALL_Y) / vy, 0);
    const time = Math.min(left, toWall);
    const strength = left / seconds;
    const remainder = 1 - time / left;
    const style = {
      colour,
      opacity: 0.75 * strength,
      fade: remainder,
      taper: (1 + remainder * strength * 3) / (1 + strength * 3),
    };
    shapes.line(x - vx * time, y - vy * time, x, y, (BALL_RADIUS * (1 + strength * 3)) / 2.2, style);
    x -= vx * time;
    y -= vy * time;
    vy = -vy;
    left -= time;
  }
}

function drawParticles({ effects, shapes, theme }: Scene): void {
  for (const { kind, side, x, y, vx, vy, size, life } of effects.particles) {
    const colour = theme.sides[side] ?? theme.ball;
    const reach = size * (1 - life * life * life);
    if (kind === "spark") {
      if (theme.isRetro) shapes.box(x, y, 2, 2, { colour, opacity: life });
      else
        shapes.line(x - vx * 0.06 - 2, y - vy * 0.06, x, y, 3.5, { colour, opacity: Math.min(2 * life, 1), fade: 0.2 });
    } else if (kind === "ring") {
      shapes.box(x, y, reach + 1, reach + 1, {
        colour,
        opacity: 0.7 * life,
        rounding: theme.isRetro ? 0 : reach + 1,
        stroke: 1 + 4 * life,
      });
    } else {
      for (const way of [-1, 1])
        shapes.line(x, y, x + way * reach, y, 6 + 12 * life, { colour, opacity: life, fade: 0.1, taper: 0.4 });
    }
  }
}
