import { has, select } from "../ecs/world";
import { shownX, shownY } from "../match/frame";
import { COLOURS } from "../sim/components";
import { BALL_RADIUS, outward, POWER_UP_RADIUS } from "../sim/court";
import { isHurried, PATIENCE_TICKS } from "../sim/systems/hurry";
import type { Query } from "../sim/world";
import { drawPieces } from "./draw-pieces";
import type { Scene } from "./scene";
import { CROWD, VISIBLE_SPIN } from "./scene";
import { CYAN, WHITE } from "./themes";

const RING_RADIUS = 2 * BALL_RADIUS;
const RECOIL_DISTANCE = 7;

/** Balls come after all else, so that nothing can hide one. */
const LAYERS: Query[] = [
  ["Look", "Position", "!Ball"],
  ["Look", "Position", "Ball"],
];
const SPINNING: Query = ["Spin", "Look", "Position"];
const POWER_UPS: Query = ["PowerUp", "Look", "Position"];

/** Reused, since there may be ten thousand to draw. */
const style = { colour: WHITE, rounding: 0, glow: 0, stroke: 0 };

/** Draws whatever has a Look, and then the marks that other components add to it. */
export function drawLooks(scene: Scene): void {
  const { world } = scene.frame;
  drawPieces(scene);
  drawLayer(scene, select(world, LAYERS[0]));
  for (const powerUp of select(world, POWER_UPS)) markPowerUp(scene, powerUp);
  const balls = select(world, LAYERS[1]);
  if (balls.length > CROWD) drawLayer(scene, drawCrowd(scene, balls), true);
  else drawLayer(scene, balls);
  if (world.having.Spin.length <= CROWD) for (const ball of select(world, SPINNING)) markSpin(scene, ball);
  for (const paddle of world.having.BallTarget) ringTarget(scene, world.components.BallTarget.ball[paddle]);
}

/** Draws those that are plain white discs the cheap way, and returns the others. */
function drawCrowd({ frame, crowd }: Scene, balls: readonly number[]): number[] {
  const { Hurry, Look, Position, Previous, Solid } = frame.world.components;
  const { alpha } = frame;
  const others: number[] = [];
  let isCentreDrawn = false;
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    const isPlain =
      COLOURS[Look.colour[ball]] === "ball" && Look.roundness[ball] === 1 && Look.size[ball] === BALL_RADIUS;
    if (!isPlain || Look.outline[ball] > 0 || Solid.halfWidth[ball] > 0 || Hurry.ticksAway[ball] > PATIENCE_TICKS) {
      others.push(ball);
      continue;
    }
    const x = Previous.x[ball] + (Position.x[ball] - Previous.x[ball]) * alpha;
    const y = Previous.y[ball] + (Position.y[ball] - Previous.y[ball]) * alpha;
    // Those that wait for their serve all lie on one spot.
    const isAtCentre = x === 0 && y === 0;
    if (!isAtCentre || !isCentreDrawn) crowd.disc(x, y, BALL_RADIUS);
    isCentreDrawn ||= isAtCentre;
  }
  return others;
}

function drawLayer(
  { frame, shapes, theme, effects }: Scene,
  entities: readonly number[],
  isCrowded = entities.length > CROWD,
): void {
  const { Ball, Look, Paddle, Solid } = frame.world.components;
  const mayGlow = !theme.isRetro && !isCrowded;
  for (const entity of entities) {
    // A store holds 0 for an entity that lacks its component.
    const isSolid = Solid.halfWidth[entity] > 0;
    const halfWidth = isSolid ? Solid.halfWidth[entity] : Look.size[entity];
    const halfHeight = isSolid ? Solid.halfHeight[entity] : Look.size[entity];
    const bevel = theme.isRetro ? 0 : Look.bevel[entity];
    const rounding = isSolid ? Math.max(Solid.rounding[entity], bevel) : Look.roundness[entity] * halfWidth;
    const recoil = effects.recoil.get(entity) ?? 0;
    const knockBack = Paddle.halfHeight[entity] && outward(Paddle.side[entity]) * recoil * RECOIL_DISTANCE;
    style.colour = theme.looks[COLOURS[Look.colour[entity]]];
    style.rounding = Math.min(rounding, halfWidth, halfHeight);
    style.glow = mayGlow && Ball.wait[entity] === 0 ? Look.glow[entity] + 14 * recoil : 0;
    // A hurried ball is hollow, since pieces let it through.
    style.stroke = frame.world.rules.pieces && isHurried(frame.world, entity) ? 3 : Look.outline[entity];
    shapes.box(shownX(frame, entity) + knockBack, shownY(frame, entity), halfWidth, halfHeight, style);
  }
}

/** Its icon, and beneath it on the screen a bar for how long it will stay. */
function markPowerUp({ frame, shapes, glyphs, theme }: Scene, powerUp: number): void {
  const { components, rules } = frame.world;
  const [x, y] = [shownX(frame, powerUp), shownY(frame, powerUp)];
  const colour = theme.looks.powerUp;
  glyphs.icon(components.PowerUp.kind[powerUp], x, y, colour);
  const half = POWER_UP_RADIUS * Math.min(components.PowerUp.ticksLeft[powerUp] / rules.arcade.lifeTicks, 1);
  const { x: rightX, y: rightY } = glyphs.reading;
  const [barX, barY] = [x + rightY * (POWER_UP_RADIUS + 10), y - rightX * (POWER_UP_RADIUS + 10)];
  const bar = { colour, opacity: 0.7 };
  shapes.line(barX - rightX * half, barY - rightY * half, barX + rightX * half, barY + rightY * half, 3, bar);
}

/** Blades that whirl around the ball, the way that it spins. */
function markSpin({ frame, shapes, theme }: Scene, ball: number): void {
  const rate = frame.world.components.Spin.rate[ball];
  if (Math.abs(rate) < VISIBLE_SPIN) return;
  const [x, y] = [shownX(frame, ball), shownY(frame, ball)];
  const blade = { colour: theme.looks.powerUp, opacity: Math.min(4 * Math.abs(rate), 1), fade: 0.1, taper: 0.3 };
  for (let third = 0; third < 3; third++) {
    const head = Math.sign(rate) * 0.14 * (frame.world.tick + frame.alpha) + (third * 2 * Math.PI) / 3;
    const tail = head - Math.sign(rate) * 0.6 - 0.5 * rate;
    shapes.line(
      x + 30 * Math.cos(tail),
      y + 30 * Math.sin(tail),
      x + 28 * Math.cos(head),
      y + 28 * Math.sin(head),
      6,
      blade,
    );
  }
}

function ringTarget({ frame, shapes }: Scene, ball: number): void {
  // With `ai` off, or in the tick of a goal, the target may be gone or waiting.
  if (!has(frame.world, ball, "Ball") || frame.world.components.Ball.wait[ball] > 0) return;
  const ring = { colour: CYAN, rounding: RING_RADIUS, stroke: 3 };
  shapes.box(shownX(frame, ball), shownY(frame, ball), RING_RADIUS, RING_RADIUS, ring);
}
