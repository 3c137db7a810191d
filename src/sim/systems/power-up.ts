import { removeEntity } from "bitecs";
import { applyBoosts, expireBoosts, grantBoost } from "../boosts";
import { POWER_UP_KINDS } from "../components";
import { BALL_RADIUS, COUNTDOWN_TICKS, clamp, NOBODY, POWER_UP_RADIUS } from "../court";
import { random, Stream } from "../random";
import { spawnPowerUp } from "../spawn";
import { MAX_POWER_UPS, NO_ENTITY, phaseOf, type World } from "../world";

/** Power-ups take turns among these lanes, so that no two overlap, and none covers the serve. */
const LANES_X = [-190, 80, -80, 190];
const HIGHEST_Y = 250;
const PICKUP_DISTANCE = POWER_UP_RADIUS + BALL_RADIUS;

/** Arcade: power-ups appear in mid-court, and go to whoever last hit the ball that touches them. */
export function runPowerUps(world: World): void {
  if (!world.rules.powerUps || phaseOf(world) !== "playing") return;
  expireBoosts(world);
  offer(world);
  collect(world);
  applyBoosts(world);
}

function offer(world: World): void {
  const turn = (world.tick - COUNTDOWN_TICKS) / world.rules.arcade.intervalTicks;
  if (!Number.isInteger(turn) || world.having.PowerUp.length >= MAX_POWER_UPS) return;
  const kind = Math.floor(random(world, Stream.powerUp, 0) * POWER_UP_KINDS.length);
  const y = (2 * random(world, Stream.powerUp, 1) - 1) * HIGHEST_Y;
  world.events.emit("powerUpAppeared", spawnPowerUp(world, kind, LANES_X[turn % LANES_X.length], y), NOBODY);
}

function collect(world: World): void {
  const { Ball, PowerUp } = world.components;
  // By id, since two splits in one tick must spawn their twins in the same order in every world.
  const count = world.having.PowerUp.length;
  for (let done = 0, powerUp = NO_ENTITY; done < count; done++) {
    powerUp = nextAbove(world.having.PowerUp, powerUp);
    const ball = ballTouching(world, powerUp);
    if (ball !== NO_ENTITY) {
      grantBoost(world, POWER_UP_KINDS[PowerUp.kind[powerUp]], ball);
      world.events.emit("powerUpCollected", powerUp, Ball.lastHit[ball] | 0);
    }
    if (ball !== NO_ENTITY || --PowerUp.ticksLeft[powerUp] <= 0) removeEntity(world, powerUp);
  }
}

function nextAbove(ids: readonly number[], floor: number): number {
  let next = NO_ENTITY;
  for (const id of ids) if (id > floor && (next === NO_ENTITY || id < next)) next = id;
  return next;
}

/** The lowest id among the balls that someone has hit and whose path in this tick touched the power-up. */
function ballTouching(world: World, powerUp: number): number {
  const { Ball, Position, Previous } = world.components;
  let found = NO_ENTITY;
  for (const ball of world.having.Ball) {
    if (Ball.lastHit[ball] === NOBODY || (found !== NO_ENTITY && ball > found)) continue;
    const dx = Position.x[ball] - Previous.x[ball];
    const dy = Position.y[ball] - Previous.y[ball];
    const toX = Position.x[powerUp] - Previous.x[ball];
    const toY = Position.y[powerUp] - Previous.y[ball];
    const nearest = clamp((toX * dx + toY * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const gapX = toX - dx * nearest;
    const gapY = toY - dy * nearest;
    if (gapX * gapX + gapY * gapY <= PICKUP_DISTANCE * PICKUP_DISTANCE) found = ball;
  }
  return found;
}
