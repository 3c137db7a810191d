import { commitRemovals } from "bitecs";
import { despawn, NO_ENTITY } from "../../ecs/entities";
import { applyBoosts, BOOSTED, expireBoosts, grantBoost, SHIELDS } from "../boosts";
import { POWER_UP_KINDS } from "../components";
import { BALL_RADIUS, COUNTDOWN_TICKS, NOBODY, POWER_UP_RADIUS } from "../court";
import { hasPassedWithin } from "../physics/nearness";
import { BALL_COMPONENTS } from "../prefabs";
import { random, Stream } from "../random";
import { spawnPowerUp } from "../spawn";
import { BALLS, defineSystem, phaseOf, type World } from "../world";

const MAX_POWER_UPS = 3;
/** Power-ups take turns among these lanes, so that no two overlap, and none covers the serve. */
const LANES_X = [-190, 80, -80, 190];
const HIGHEST_Y = 250;
const PICKUP_DISTANCE = POWER_UP_RADIUS + BALL_RADIUS;

/** Power-ups go to whoever last hit the ball that touches them. In Arcade they appear in mid-court. */
export const powerUp = defineSystem({
  name: "powerUp",
  queries: { powerUps: ["PowerUp", "Position"], balls: BALLS, boosted: BOOSTED, shields: SHIELDS },
  reads: [],
  writes: [
    ...(["PowerUp", "Boosts", "Twin", "Paddle", "PaddleControl", "MatchState"] as const),
    ...(["Solid", "Barrier", "Owner", "Scenery"] as const),
    ...BALL_COMPONENTS,
  ],
  run(world, { powerUps, balls, boosted }): void {
    if (phaseOf(world) !== "playing") return;
    expireBoosts(world, boosted);
    if (world.rules.powerUps) offer(world, powerUps);
    collect(world, powerUps, balls);
    if (boosted.length > 0) applyBoosts(world);
  },
});

function offer(world: World, powerUps: readonly number[]): void {
  const turn = (world.tick - COUNTDOWN_TICKS) / world.rules.arcade.intervalTicks;
  if (!Number.isInteger(turn) || powerUps.length >= MAX_POWER_UPS) return;
  const kind = Math.floor(random(world, Stream.powerUp, 0) * POWER_UP_KINDS.length);
  const y = (2 * random(world, Stream.powerUp, 1) - 1) * HIGHEST_Y;
  const offered = spawnPowerUp(world, kind, LANES_X[turn % LANES_X.length], y);
  if (offered !== NO_ENTITY) world.events.emit("powerUpAppeared", offered, NOBODY);
}

function collect(world: World, powerUps: readonly number[], balls: readonly number[]): void {
  const { Ball, PowerUp } = world.components;
  // By id, since two splits in one tick must spawn their twins in the same order in every world.
  for (let id = nextAbove(powerUps, NO_ENTITY); id !== NO_ENTITY; id = nextAbove(powerUps, id)) {
    const ball = ballTouching(world, id, balls);
    if (ball !== NO_ENTITY) {
      grantBoost(world, POWER_UP_KINDS[PowerUp.kind[id]], ball);
      world.events.emit("powerUpCollected", id, Ball.lastHit[ball] | 0, PowerUp.kind[id] | 0);
    }
    if (ball === NO_ENTITY && --PowerUp.ticksLeft[id] > 0) continue;
    despawn(world, id);
    // At once, in case it was a ball too, or a twin is about to take its id.
    commitRemovals(world);
  }
}

function nextAbove(ids: readonly number[], floor: number): number {
  let next = NO_ENTITY;
  for (const id of ids) if (id > floor && (next === NO_ENTITY || id < next)) next = id;
  return next;
}

/** The lowest id among the balls that someone has hit and whose path in this tick touched the power-up. */
function ballTouching(world: World, prize: number, balls: readonly number[]): number {
  const { Ball } = world.components;
  let found = NO_ENTITY;
  for (const ball of balls) {
    if (Ball.lastHit[ball] === NOBODY || (found !== NO_ENTITY && ball > found)) continue;
    if (hasPassedWithin(world, ball, prize, PICKUP_DISTANCE)) found = ball;
  }
  return found;
}
