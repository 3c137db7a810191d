import { commitRemovals, removeEntity } from "bitecs";
import { POWER_UP_KINDS, type PowerUpKind } from "./components";
import { opponentOf, PADDLE_HALF_HEIGHT, SIDES } from "./court";
import { spawnTwin } from "./spawn";
import { keepInCourt } from "./systems/movement";
import { MATCH, MAX_TWINS, PADDLES, type World } from "./world";

/** What a collected power-up does, for as long as its timer in `Boosts` runs. */

export function grantBoost(world: World, kind: PowerUpKind, ball: number): void {
  const { Ball, Boosts } = world.components;
  const side = Ball.lastHit[ball];
  Boosts[kind][PADDLES[side]] = world.rules.arcade.boostTicks;
  if (kind === "split" && world.having.Twin.length < MAX_TWINS) spawnTwin(world, ball, side);
}

export function expireBoosts(world: World): void {
  const { Ball, Boosts, Twin } = world.components;
  for (const kind of POWER_UP_KINDS) {
    const timers = Boosts[kind];
    for (const paddle of PADDLES) if (timers[paddle] > 0) timers[paddle]--;
  }
  // Spent here and not in `collision`, so that two balls in one tick are both saved, in either order.
  for (let index = 0; index < world.events.count; index++) {
    const { type, side } = world.events.at(index);
    if (type === "shieldHit") Boosts.shield[PADDLES[side]] = 0;
  }
  for (const twin of world.having.Twin) {
    const hasScored = Ball.wait[twin] > 0;
    if (hasScored || Boosts.split[PADDLES[Twin.side[twin]]] === 0) removeEntity(world, twin);
  }
  commitRemovals(world);
  for (const side of SIDES) if (!hasTwin(world, side)) Boosts.split[PADDLES[side]] = 0;
}

function hasTwin(world: World, side: number): boolean {
  for (const twin of world.having.Twin) if (world.components.Twin.side[twin] === side) return true;
  return false;
}

/** Works each effect out from the timers alone, so there is nothing to undo when one ends. */
export function applyBoosts(world: World): void {
  const { Boosts, MatchState, Paddle, PaddleControl } = world.components;
  const { growFactor, shrinkFactor, hasteFactor, slowFactor } = world.rules.arcade;
  MatchState.ballPace[MATCH] = 1;
  for (const side of SIDES) {
    const paddle = PADDLES[side];
    const grown = Boosts.grow[paddle] > 0 ? growFactor : 1;
    const shrunk = Boosts.shrink[PADDLES[opponentOf(side)]] > 0 ? shrinkFactor : 1;
    Paddle.halfHeight[paddle] = PADDLE_HALF_HEIGHT * grown * shrunk;
    keepInCourt(world, paddle);
    PaddleControl.speedFactor[paddle] = Boosts.haste[paddle] > 0 ? hasteFactor : 1;
    if (Boosts.slow[paddle] > 0) MatchState.ballPace[MATCH] = slowFactor;
  }
}
