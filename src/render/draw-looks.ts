import { has, select } from "../ecs/world";
import { shownX, shownY } from "../match/frame";
import { COLOURS } from "../sim/components";
import { BALL_RADIUS, outward, POWER_UP_RADIUS } from "../sim/court";
import type { Query } from "../sim/world";
import type { Scene } from "./scene";
import { CROWD } from "./scene";
import { CYAN, WHITE } from "./themes";

const RING_RADIUS = 2 * BALL_RADIUS;
const RECOIL_DISTANCE = 7;

/** Balls come after all else, so that nothing can hide one. */
const LAYERS: Query[] = [
  ["Look", "Position", "!Ball"],
  ["Look", "Position", "Ball"],
];
const POWER_UPS: Query = ["PowerUp", "Look", "Position"];

/** Reused, since there may be ten thousand to draw. */
const style = { colour: WHITE, rounding: 0, glow: 0, stroke: 0 };

/** Draws whatever has a Look, and then the marks that other components add to it. */
export function drawLooks(scene: Scene): void {
  const { world } = scene.frame;
  drawLayer(scene, select(world, LAYERS[0]));
  for (const powerUp of select(world, POWER_UPS)) markPowerUp(scene, powerUp);
  drawLayer(scene, select(world, LAYERS[1]));
  for (const paddle of world.having.BallTarget) ringTarget(scene, world.components.BallTarget.ball[paddle]);
}

function drawLayer({ frame, shapes, theme, effects }: Scene, entities: readonly number[]): void {
  const { Ball, Look, Paddle, Solid } = frame.world.components;
  const mayGlow = !theme.isRetro && entities.length <= CROWD;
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
    style.stroke = Look.outline[entity];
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

function ringTarget({ frame, shapes }: Scene, ball: number): void {
  // With `ai` off, or in the tick of a goal, the target may be gone or waiting.
  if (!has(frame.world, ball, "Ball") || frame.world.components.Ball.wait[ball] > 0) return;
  const ring = { colour: CYAN, rounding: RING_RADIUS, stroke: 3 };
  shapes.box(shownX(frame, ball), shownY(frame, ball), RING_RADIUS, RING_RADIUS, ring);
}
