import { despawn } from "../../ecs/entities";
import { ascending } from "../../ecs/world";
import { BALL_COMPONENTS } from "../prefabs";
import { climberOf } from "../rules";
import { spawnBalls } from "../spawn";
import { defineSystem, matchOf, paddleOf, phaseOf, scoreOf, type World } from "../world";

/** Sets the level from the player's score, and the balls and the AI's speed from the level. */
export const level = defineSystem({
  name: "level",
  queries: { opponents: ["AIControl", "PaddleControl"], balls: ["Ball", "!Twin"] },
  reads: ["Score", "Paddle"],
  writes: ["MatchState", "PaddleControl", ...BALL_COMPONENTS],
  run(world, { opponents, balls }): void {
    const { MatchState, PaddleControl } = world.components;
    const { rules } = world;
    const match = matchOf(world);
    const reached = levelByScore(world);
    if (reached === MatchState.level[match]) return;

    const row = rules.levelTable[reached - 1];
    MatchState.level[match] = reached;
    MatchState.serveSpeed[match] = row.serveSpeed;
    for (const paddle of opponents) PaddleControl.speed[paddle] = row.aiSpeed;
    setBallCount(world, balls, Math.max(row.balls, rules.balls));
    world.events.emit("levelChanged", match, climberOf(rules));
  },
});

function levelByScore(world: World): number {
  const { levelTable } = world.rules;
  const score = scoreOf(world, climberOf(world.rules));
  let reached = 1;
  while (reached < levelTable.length && score >= levelTable[reached].from) reached++;
  return reached;
}

function setBallCount(world: World, all: readonly number[], count: number): void {
  // Balls that were spawned from outside come on top of the level's.
  const balls = ascending(all.filter((ball) => ball < world.idsFor.game[1]));
  // An edit can lower the score, and with it the level.
  for (const ball of balls.slice(count)) despawn(world, ball);
  // Later than the ball that has just scored, so that the two don't leave together.
  spawnBalls(world, count - balls.length, Math.round(1.5 * world.rules.serveDelayTicks));
}

export function canSkipLevel(world: World): boolean {
  return phaseOf(world) === "playing" && levelByScore(world) < world.rules.levelTable.length;
}

/** Jumps the player's score to the next threshold. The system does the rest on its next run. */
export function skipLevel(world: World): void {
  if (!canSkipLevel(world)) return;
  const { MatchState, Score } = world.components;
  const { levelTable, winningScore } = world.rules;
  const threshold = levelTable[levelByScore(world)].from;
  Score.points[paddleOf(world, climberOf(world.rules))] = Math.min(threshold, winningScore || threshold);
  MatchState.skipped[matchOf(world)] = 1;
}
