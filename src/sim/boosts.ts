import { commitRemovals } from "bitecs";
import { attach, despawn } from "../ecs/entities";
import { has, select } from "../ecs/world";
import { POWER_UP_KINDS, type PowerUpKind } from "./components";
import { NOBODY, opponentOf, PADDLE_HALF_HEIGHT, SIDES } from "./court";
import { shieldFor } from "./prefabs";
import { spawnTwin } from "./spawn";
import { keepInCourt } from "./systems/movement";
import { matchOf, paddleOf, type Query, spawn, type World } from "./world";

/** What a collected power-up does, for as long as its timer in `Boosts` runs. */

const MAX_TWINS = 3;
export const BOOSTED: Query = ["Boosts", "Paddle"];
export const SHIELDS: Query = ["Owner", "Scenery"];

export function grantBoost(world: World, kind: PowerUpKind, ball: number): void {
  const { Ball, Boosts } = world.components;
  const side = Ball.lastHit[ball] | 0;
  const paddle = paddleOf(world, side);
  if (!has(world, paddle, "Boosts")) attach(world, paddle, "Boosts");
  Boosts[kind][paddle] = world.rules.arcade.boostTicks;
  if (kind === "split" && world.having.Twin.length < MAX_TWINS) spawnTwin(world, ball, side);
}

export function expireBoosts(world: World, boosted: readonly number[]): void {
  const { Ball, Boosts, Twin } = world.components;
  for (const kind of POWER_UP_KINDS) {
    const timers = Boosts[kind];
    for (const paddle of boosted) if (timers[paddle] > 0) timers[paddle]--;
  }
  // Spent here and not in `collision`, so that two balls in one tick are both saved, in either order.
  for (let index = 0; index < world.events.count; index++) {
    const { type, side } = world.events.at(index);
    if (type === "shieldHit" && side !== NOBODY) Boosts.shield[paddleOf(world, side)] = 0;
  }
  for (const twin of world.having.Twin) {
    const hasScored = Ball.wait[twin] > 0;
    if (hasScored || Boosts.split[paddleOf(world, Twin.side[twin] | 0)] === 0) despawn(world, twin);
  }
  commitRemovals(world);
  for (const side of SIDES) if (!hasTwin(world, side)) Boosts.split[paddleOf(world, side)] = 0;
}

function hasTwin(world: World, side: number): boolean {
  for (const twin of world.having.Twin) if (world.components.Twin.side[twin] === side) return true;
  return false;
}

/** Works each effect out from the timers alone, so there is nothing to undo when one ends. */
export function applyBoosts(world: World): void {
  const { Boosts, MatchState, Paddle, PaddleControl, Solid } = world.components;
  const { growFactor, shrinkFactor, hasteFactor, slowFactor } = world.rules.arcade;
  const match = matchOf(world);
  MatchState.ballPace[match] = 1;
  for (const side of SIDES) {
    const paddle = paddleOf(world, side);
    const grown = Boosts.grow[paddle] > 0 ? growFactor : 1;
    const shrunk = Boosts.shrink[paddleOf(world, opponentOf(side))] > 0 ? shrinkFactor : 1;
    Paddle.halfHeight[paddle] = PADDLE_HALF_HEIGHT * grown * shrunk;
    if (has(world, paddle, "Solid")) Solid.halfHeight[paddle] = Paddle.halfHeight[paddle];
    keepInCourt(world, paddle);
    if (has(world, paddle, "PaddleControl"))
      PaddleControl.speedFactor[paddle] = Boosts.haste[paddle] > 0 ? hasteFactor : 1;
    if (Boosts.slow[paddle] > 0) MatchState.ballPace[match] = slowFactor;
  }
  commitRemovals(world);
  raiseShields(world);
}

/** A shield is an entity, for as long as its timer runs. */
export function raiseShields(world: World): void {
  const { Boosts, Owner } = world.components;
  for (const side of SIDES) {
    const isDue = Boosts.shield[paddleOf(world, side)] > 0;
    let isUp = false;
    for (const shield of select(world, SHIELDS)) {
      if (Owner.side[shield] !== side) continue;
      isUp = true;
      if (!isDue) despawn(world, shield);
    }
    commitRemovals(world);
    if (isDue && !isUp) spawn(world, shieldFor(side), world.idsFor.scenery);
  }
}
