import { commitRemovals } from "bitecs";
import { attach, detach, freeId, NO_ENTITY, spawnAs } from "../ecs/entities";
import type { ComponentData } from "../ecs/inspect";
import { has } from "../ecs/world";
import { COUNTDOWN_TICKS, opponentOf, RIGHT, SIDE_NAMES, SIDES, type Side, TICKS_PER_SECOND } from "./court";
import { ballFor, PREFABS, paddleFor, wallFor } from "./prefabs";
import { checkAttach, checkSpawn } from "./refusals";
import type { Rules } from "./rules";
import { createEmptyWorld, isAI, matchOf, matchState, paddleOf, spawn, type World } from "./world";

/** The gap between serves, narrowed so that any number of balls is out within the longest stagger. */
const STAGGER_TICKS = TICKS_PER_SECOND / 2;
const LONGEST_STAGGER_TICKS = 4 * TICKS_PER_SECOND;

/** A world at tick 0: scores 0, paddles centred, balls waiting for the countdown. */
export function createGame(rules: Rules, seed: number): World {
  const world = createEmptyWorld(rules, seed);
  const firstLevel = rules.levelTable.at(0);
  spawn(world, { MatchState: { serveSpeed: firstLevel?.serveSpeed ?? rules.serveSpeed } });
  for (const side of SIDES) spawn(world, paddleFor(rules, side));
  for (const side of SIDES) seat(world, side, rules[SIDE_NAMES[side]] !== "player");
  spawnBalls(world, Math.max(rules.balls, firstLevel?.balls ?? 0), COUNTDOWN_TICKS);
  for (const way of [1, -1]) spawn(world, wallFor(way), world.idsFor.scenery);
  extend(world, rules);
  return world;
}

/** Adds what version 1 of the replay had no rules for. A file may hold anything here, so it is all checked. */
function extend(world: World, { auto, curve, pieces, opponent }: Rules): void {
  if (auto || curve || pieces || opponent) attach(world, matchOf(world), "Extended");
  for (const piece of pieces ?? []) {
    checkSpawn(world, piece as ComponentData);
    spawn(world, piece, world.idsFor.pieces);
  }
  const right = paddleOf(world, RIGHT);
  for (const [name, fields] of Object.entries((opponent ?? {}) as ComponentData)) {
    attach(world, right, checkAttach(world, right, name, fields), fields);
  }
  for (const side of SIDES) {
    if (!auto || world.rules[SIDE_NAMES[side]] !== "auto") continue;
    attach(world, paddleOf(world, side), "Rating", { value: auto.value, playingAt: auto.value, shots: auto.shots });
  }
  commitRemovals(world);
}

/** Gives a paddle to the AI or to a player. */
export function seat(world: World, side: Side, byAI: boolean): void {
  const { PaddleControl } = world.components;
  const { paddleSpeed, ...skill } = world.rules.skills[side];
  const paddle = paddleOf(world, side);
  if (!has(world, paddle, "PaddleControl")) attach(world, paddle, "PaddleControl");
  if (byAI) attach(world, paddle, "AIControl", skill);
  else for (const name of ["AIControl", "BallTarget"] as const) detach(world, paddle, name);
  const aiSpeed = world.rules.levelTable.at(matchState(world, "level") - 1)?.aiSpeed ?? paddleSpeed;
  PaddleControl.speed[paddle] = byAI ? aiSpeed : world.rules.paddleSpeed;
  for (const each of SIDES) {
    const jumps = !isAI(world, each) && isAI(world, opponentOf(each));
    if (has(world, paddleOf(world, each), "PaddleControl")) PaddleControl.jumps[paddleOf(world, each)] = Number(jumps);
  }
}

/** Balls that wait at the centre, to be served one after another. */
export function spawnBalls(world: World, count: number, firstWait: number): void {
  const gap = Math.min(STAGGER_TICKS, LONGEST_STAGGER_TICKS / count);
  const ratedSpeed = matchState(world, "serveSpeed") * world.rules.ratio.ratedFactor;
  let [id, below] = world.idsFor.game;
  for (let index = 0; index < count; index++) {
    // Each search goes on from the last, since there may be thousands.
    id = freeId(world, id, below);
    if (id === NO_ENTITY) return;
    spawnAs(world, id, { ...ballFor(world.rules), Ball: { wait: firstWait + Math.floor(index * gap), ratedSpeed } });
  }
}

/** A copy of a ball in play that veers off from it, on the same heading. */
export function spawnTwin(world: World, original: number, side: number): void {
  const { Ball, Position, Velocity } = world.components;
  const x = Velocity.x[original];
  const y = Velocity.y[original];
  // The mirror image of a flat shot would hide behind it.
  const leastVeer = Math.abs(x) / 4;
  spawn(world, {
    ...ballFor(world.rules),
    Position: { x: Position.x[original], y: Position.y[original] },
    Velocity: { x, y: (y > 0 ? -1 : 1) * Math.max(Math.abs(y), leastVeer) },
    Ball: { ratedSpeed: Ball.ratedSpeed[original], lastHit: side },
    Twin: { side },
  });
}

export function spawnPowerUp(world: World, kind: number, x: number, y: number): number {
  const PowerUp = { kind, ticksLeft: world.rules.arcade.lifeTicks };
  return spawn(world, { ...PREFABS.powerUp, Position: { x, y }, PowerUp });
}
