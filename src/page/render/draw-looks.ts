import { inkOf } from "../../kit/colour";
import { COLOURS } from "../../sim/components";
import { BALL_RADIUS, clamp, HALF_HEIGHT, HALF_WIDTH, lengthOf, outward } from "../../sim/court";
import { radiusOfBall } from "../../sim/state";
import type { World } from "../../sim/world";
import { CROWD, shownX, shownY } from "../frame";
import type { DrawContext } from "./draw-context";
import { CYAN, colourOf, WHITE } from "./themes";

const RETRO_OUTLINE = 3;
const RING_GAP = 10;
/** A larger ball would be stretched visibly past what it collides with. */
const MAX_ELASTIC_RADIUS = 15;
const RECOIL_DISTANCE = 7;
/** The share of its length that a ball gains at FULL_STRETCH_SPEED. */
const MAX_STRETCH = 0.4;
const FULL_STRETCH_SPEED = 1500;
/** The share of its length that a ball keeps as it hits. */
const SQUASHED = 0.6;

const POINTER_SIZE = 30;

/** Reused, since there may be ten thousand to draw. */
const style = { colour: WHITE, rounding: 0, glow: 0, stroke: 0 };

/** Draws whatever has a Look. Balls come after all else, so that nothing can hide one. */
export function drawLooks(context: DrawContext): void {
  const { world } = context.frame;
  drawLayer(context, world.query("Look", "Position", "!Ball"));
  const balls = world.query("Look", "Position", "Ball");
  if (balls.length <= CROWD) drawLayer(context, balls);
  else drawLayer(context, [...drawCrowd(context), ...world.query("Look", "Position", "Ball", "Solid")], true);
}

/** Draws those that are plain white discs the cheap way, and returns the others. */
function drawCrowd({ frame, crowd, hollows }: DrawContext): number[] {
  const { Collider, Look, Position, Previous } = frame.world.components;
  const { alpha } = frame;
  const balls = frame.world.query("Look", "Position", "Ball", "!Solid");
  const white = COLOURS.indexOf("white");
  const others: number[] = [];
  let isCentreDrawn = false;
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    const isPlain = Look.colour[ball] === white && Look.roundness[ball] === 1 && Look.size[ball] === BALL_RADIUS;
    if (
      !isPlain ||
      Collider.radius[ball] !== BALL_RADIUS ||
      Look.outline[ball] > 0 ||
      (hollows.size > 0 && hollows.has(ball))
    ) {
      others.push(ball);
      continue;
    }
    const x = Previous.x[ball] + (Position.x[ball] - Previous.x[ball]) * alpha;
    const y = Previous.y[ball] + (Position.y[ball] - Previous.y[ball]) * alpha;
    // Balls that wait for their serve all lie on one spot.
    const isAtCentre = x === 0 && y === 0;
    if (!isAtCentre || !isCentreDrawn) crowd.ball(x, y);
    isCentreDrawn ||= isAtCentre;
  }
  return others;
}

function drawLayer(
  { frame, shapes, theme, effects, hollows }: DrawContext,
  entities: readonly number[],
  isCrowded = entities.length > CROWD,
): void {
  const { Ball, Look, Paddle, Solid, Velocity } = frame.world.components;
  const mayGlow = !theme.isRetro && !isCrowded;
  for (const entity of entities) {
    const isSolid = frame.world.has(entity, "Solid");
    const halfWidth = isSolid ? Solid.halfWidth[entity] : sizeOf(frame.world, entity);
    const halfHeight = isSolid ? Solid.halfHeight[entity] : halfWidth;
    const bevel = theme.isRetro ? 0 : Look.bevel[entity];
    const rounding = isSolid ? Math.max(Solid.rounding[entity], bevel) : Look.roundness[entity] * halfWidth;
    const recoil = effects.recoil.get(entity) ?? 0;
    const knockBack = frame.world.has(entity, "Paddle") ? outward(Paddle.side[entity]) * recoil * RECOIL_DISTANCE : 0;
    style.colour = colourOf(theme, inkOf(Look.colour[entity]));
    style.rounding = Math.min(rounding, halfWidth, halfHeight);
    style.glow = mayGlow && Ball.wait[entity] === 0 && !hollows.has(entity) ? Look.glow[entity] + 14 * recoil : 0;
    // The 1972 theme has one colour for both sides, so there the right side's pieces are hollow.
    const isRightsPiece =
      theme.isRetro && COLOURS[Look.colour[entity]] === "right" && !frame.world.has(entity, "Paddle");
    style.stroke = hollows.get(entity) ?? (Look.outline[entity] || (isRightsPiece ? RETRO_OUTLINE : 0));
    const [x, y] = [shownX(frame, entity) + knockBack, shownY(frame, entity)];
    const speed = lengthOf(Velocity.x[entity], Velocity.y[entity]);
    if (
      effects.isElastic &&
      mayGlow &&
      !isSolid &&
      halfWidth <= MAX_ELASTIC_RADIUS &&
      speed > 0 &&
      frame.world.has(entity, "Ball")
    ) {
      // A ball is long in flight, short just after a hit, and keeps its area.
      const squash = effects.squash.get(entity) ?? 0;
      const length = (1 + Math.min(speed / FULL_STRETCH_SPEED, 1) * MAX_STRETCH) * (1 - squash) + SQUASHED * squash;
      const [alongX, alongY] = [Velocity.x[entity], Velocity.y[entity]].map(
        (part) => (part / speed) * halfWidth * length,
      );
      style.rounding *= Math.min(length, 1 / length);
      shapes.line(x - alongX, y - alongY, x + alongX, y + alongY, (2 * halfWidth) / length, style);
    } else shapes.box(x, y, halfWidth, halfHeight, style);
  }
}

/** A ball that has been given a radius is drawn at that size. Anything else has its Look's. */
function sizeOf(world: World, entity: number): number {
  const radius = radiusOfBall(world, entity);
  return radius === BALL_RADIUS ? world.components.Look.size[entity] : radius;
}

/** At the court's edge, toward each ball that is beyond it, as one is when `scoring` or `collision` is off. */
export function drawPointers({ frame: { world }, shapes }: DrawContext): void {
  const { x, y } = world.components.Position;
  let drawn = 0;
  for (const ball of world.query("Look", "Position", "Ball")) {
    const edgeX = clamp(x[ball], -HALF_WIDTH, HALF_WIDTH);
    const edgeY = clamp(y[ball], -HALF_HEIGHT, HALF_HEIGHT);
    if (edgeX === x[ball] && edgeY === y[ball]) continue;
    const [awayX, awayY] = [x[ball] - edgeX, y[ball] - edgeY];
    const share = POINTER_SIZE / lengthOf(awayX, awayY);
    shapes.line(edgeX, edgeY, edgeX - share * awayX, edgeY - share * awayY, POINTER_SIZE, { colour: WHITE, taper: 0 });
    if (++drawn === CROWD) return;
  }
}

/** Around the ball that each AI is watching, if that ball is drawn. A zoom makes the ring no thicker. */
export function drawTargets({ frame, shapes }: DrawContext, scale: number): void {
  const { world } = frame;
  for (const ball of world.query("BallTarget").map((paddle) => world.components.BallTarget.ball[paddle])) {
    // With `ai` off, or in the tick of a goal, the target may be gone or waiting.
    if (!world.has(ball, "Ball") || !world.has(ball, "Look") || world.components.Ball.wait[ball] > 0) continue;
    const radius = radiusOfBall(world, ball) + RING_GAP;
    shapes.box(shownX(frame, ball), shownY(frame, ball), radius, radius, {
      colour: CYAN,
      rounding: radius,
      stroke: 3 / scale,
    });
  }
}
