import { shownX, shownY } from "../match/frame";
import { BALL_RADIUS, HALF_HEIGHT, outward, PADDLE_HALF_WIDTH, POWER_UP_RADIUS, SHIELD_X, SIDES } from "../sim/court";
import { has, PADDLES } from "../sim/world";
import { CROWD, type Scene } from "./scene";
import { CYAN } from "./themes";

const RING_RADIUS = 2 * BALL_RADIUS;
const RECOIL_DISTANCE = 7;

/** Balls come after all but their rings, so that nothing can hide one. */
export function drawBodies(scene: Scene): void {
  drawPowerUps(scene);
  drawPaddles(scene);
  drawBalls(scene);
  drawTargetRings(scene);
}

function drawPowerUps({ frame: { world }, shapes, glyphs, theme }: Scene): void {
  const { Position, PowerUp } = world.components;
  const colour = theme.powerUp;
  const style = { colour, stroke: 2.5, rounding: theme.isRetro ? 0 : POWER_UP_RADIUS, glow: theme.isRetro ? 0 : 12 };
  for (const powerUp of world.having.PowerUp) {
    const [x, y] = [Position.x[powerUp], Position.y[powerUp]];
    shapes.box(x, y, POWER_UP_RADIUS, POWER_UP_RADIUS, style);
    glyphs.icon(PowerUp.kind[powerUp], x, y, colour);
    // A bar beneath it on the screen shows how long it will stay.
    const half = POWER_UP_RADIUS * Math.min(PowerUp.ticksLeft[powerUp] / world.rules.arcade.lifeTicks, 1);
    const { x: rightX, y: rightY } = glyphs.reading;
    const [barX, barY] = [x + rightY * (POWER_UP_RADIUS + 10), y - rightX * (POWER_UP_RADIUS + 10)];
    shapes.line(barX - rightX * half, barY - rightY * half, barX + rightX * half, barY + rightY * half, 3, {
      colour,
      opacity: 0.7,
    });
  }
}

function drawPaddles({ frame, shapes, theme, effects }: Scene): void {
  const { Boosts, Paddle } = frame.world.components;
  for (const side of SIDES) {
    const paddle = PADDLES[side];
    const colour = theme.sides[side];
    const recoil = effects.recoil[side];
    const x = shownX(frame, paddle) + outward(side) * recoil * RECOIL_DISTANCE;
    const style = theme.isRetro ? { colour } : { colour, rounding: 5, glow: 26 + 14 * recoil };
    if (Boosts.shield[paddle] > 0) {
      shapes.box(outward(side) * (SHIELD_X + 2), 0, 2, HALF_HEIGHT, {
        colour: theme.powerUp,
        glow: theme.isRetro ? 0 : 12,
      });
    }
    shapes.box(x, shownY(frame, paddle), PADDLE_HALF_WIDTH, Paddle.halfHeight[paddle], style);
  }
}

function drawBalls({ frame, shapes, theme }: Scene): void {
  const { components, having, rules } = frame.world;
  const rounding = rules.shape === "circle" ? BALL_RADIUS : 0;
  const inPlay = { colour: theme.ball, rounding, glow: theme.isRetro || having.Ball.length > CROWD ? 0 : 18 };
  const waiting = { ...inPlay, glow: 0 };
  for (const ball of having.Ball) {
    shapes.box(
      shownX(frame, ball),
      shownY(frame, ball),
      BALL_RADIUS,
      BALL_RADIUS,
      components.Ball.wait[ball] ? waiting : inPlay,
    );
  }
}

function drawTargetRings({ frame, shapes }: Scene): void {
  const { world } = frame;
  for (const paddle of world.having.BallTarget) {
    const ball = world.components.BallTarget.ball[paddle];
    // With `ai` off, or in the tick of a goal, the target may be gone or waiting.
    if (!has(world, ball, "Ball") || world.components.Ball.wait[ball] > 0) continue;
    shapes.box(shownX(frame, ball), shownY(frame, ball), RING_RADIUS, RING_RADIUS, {
      colour: CYAN,
      rounding: RING_RADIUS,
      stroke: 3,
    });
  }
}
