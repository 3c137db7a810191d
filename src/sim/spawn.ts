import { removeComponent } from "bitecs";
import { STILL } from "./command";
import {
  COUNTDOWN_TICKS,
  NOBODY,
  opponentOf,
  outward,
  PADDLE_HALF_HEIGHT,
  PADDLE_X,
  SIDE_NAMES,
  SIDES,
  type Side,
  TICKS_PER_SECOND,
} from "./court";
import { attach, createEntity } from "./entities";
import type { Rules } from "./rules";
import { createEmptyWorld, isAI, MATCH, NO_ENTITY, PADDLES, type World } from "./world";

/** The gap between serves, narrowed so that any number of balls is out within the longest stagger. */
const STAGGER_TICKS = TICKS_PER_SECOND / 2;
const LONGEST_STAGGER_TICKS = 4 * TICKS_PER_SECOND;

/** A world at tick 0: scores 0, paddles centred, balls waiting for the countdown. */
export function createGame(rules: Rules, seed: number): World {
  const world = createEmptyWorld(rules, seed);
  const firstLevel = rules.levelTable.at(0);
  attach(world, createEntity(world), "MatchState", {
    winner: NOBODY,
    level: 1,
    skipped: 0,
    rally: 0,
    longestRally: 0,
    serveSpeed: firstLevel?.serveSpeed ?? rules.serveSpeed,
    ballPace: 1,
  });
  for (const side of SIDES) spawnPaddle(world, side);
  for (const side of SIDES) seat(world, side, rules[SIDE_NAMES[side]] !== "player");
  spawnBalls(world, Math.max(rules.balls, firstLevel?.balls ?? 0), COUNTDOWN_TICKS);
  return world;
}

function spawnBody(world: World, x: number, y: number): number {
  const body = createEntity(world);
  attach(world, body, "Position", { x, y });
  attach(world, body, "Previous", { x, y });
  attach(world, body, "Velocity", { x: 0, y: 0 });
  return body;
}

function spawnPaddle(world: World, side: Side): void {
  const paddle = spawnBody(world, outward(side) * PADDLE_X, 0);
  attach(world, paddle, "Paddle", { side, halfHeight: PADDLE_HALF_HEIGHT });
  attach(world, paddle, "PaddleControl", { command: STILL, speed: 0, speedFactor: 1, jumps: 0 });
  attach(world, paddle, "Score", { points: 0 });
  if (world.rules.powerUps) {
    attach(world, paddle, "Boosts", { grow: 0, haste: 0, shrink: 0, slow: 0, split: 0, shield: 0 });
  }
}

/** Gives a paddle to the AI or to a player. */
export function seat(world: World, side: Side, byAI: boolean): void {
  const { AIControl, BallTarget, MatchState, PaddleControl } = world.components;
  const { paddleSpeed, ...skill } = world.rules.skills[side];
  const paddle = PADDLES[side];
  if (byAI) {
    attach(world, paddle, "AIControl", { ...skill, incoming: NO_ENTITY, delay: 0, offset: 0, goalY: 0 });
    attach(world, paddle, "BallTarget", { ball: NO_ENTITY });
  } else {
    removeComponent(world, paddle, AIControl, BallTarget);
  }
  const aiSpeed = world.rules.levelTable.at(MatchState.level[MATCH] - 1)?.aiSpeed ?? paddleSpeed;
  PaddleControl.speed[paddle] = byAI ? aiSpeed : world.rules.paddleSpeed;
  for (const each of SIDES) {
    PaddleControl.jumps[PADDLES[each]] = Number(!isAI(world, each) && isAI(world, opponentOf(each)));
  }
}

/** Balls that wait at the centre, to be served one after another. */
export function spawnBalls(world: World, count: number, firstWait: number): void {
  const gap = Math.min(STAGGER_TICKS, LONGEST_STAGGER_TICKS / count);
  const ratedSpeed = world.components.MatchState.serveSpeed[MATCH] * world.rules.ratio.ratedFactor;
  for (let index = 0; index < count; index++) {
    const wait = firstWait + Math.floor(index * gap);
    attach(world, spawnBody(world, 0, 0), "Ball", { wait, ratedSpeed, lastHit: NOBODY, touching: NO_ENTITY });
  }
}

/** A copy of a ball in play that veers off from it, on the same heading. */
export function spawnTwin(world: World, original: number, side: number): void {
  const { Ball, Position, Velocity } = world.components;
  const twin = spawnBody(world, Position.x[original], Position.y[original]);
  const [x, y] = [Velocity.x[original], Velocity.y[original]];
  // The mirror image of a flat shot would hide behind it.
  const leastVeer = Math.abs(x) / 4;
  attach(world, twin, "Velocity", { x, y: (y > 0 ? -1 : 1) * Math.max(Math.abs(y), leastVeer) });
  attach(world, twin, "Ball", { wait: 0, ratedSpeed: Ball.ratedSpeed[original], lastHit: side, touching: NO_ENTITY });
  attach(world, twin, "Twin", { side });
}

export function spawnPowerUp(world: World, kind: number, x: number, y: number): number {
  const powerUp = createEntity(world);
  attach(world, powerUp, "Position", { x, y });
  attach(world, powerUp, "PowerUp", { kind, ticksLeft: world.rules.arcade.lifeTicks });
  return powerUp;
}
