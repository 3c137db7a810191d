import { removeEntity } from "bitecs";
import { climberOf } from "../rules";
import { spawnBalls } from "../spawn";
import { has, MATCH, PADDLES, phaseOf, scoreOf, type World } from "../world";

/** Sets the level from the player's score, and the balls and the AI's speed from the level. */
export function followLevel(world: World): void {
  const { MatchState, PaddleControl } = world.components;
  const { rules } = world;
  const level = levelByScore(world);
  if (level === MatchState.level[MATCH]) return;

  const { balls, serveSpeed, aiSpeed } = rules.levelTable[level - 1];
  MatchState.level[MATCH] = level;
  MatchState.serveSpeed[MATCH] = serveSpeed;
  for (const paddle of world.having.AIControl) PaddleControl.speed[paddle] = aiSpeed;
  setBallCount(world, Math.max(balls, rules.balls));
  world.events.emit("levelChanged", MATCH, climberOf(rules));
}

function levelByScore(world: World): number {
  const { levelTable } = world.rules;
  const score = scoreOf(world, climberOf(world.rules));
  let level = 1;
  while (level < levelTable.length && score >= levelTable[level].from) level++;
  return level;
}

function setBallCount(world: World, count: number): void {
  const balls = world.having.Ball.filter((ball) => !has(world, ball, "Twin")).sort((a, b) => a - b);
  // An edit can lower the score, and with it the level.
  for (const ball of balls.slice(count)) removeEntity(world, ball);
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
  Score.points[PADDLES[climberOf(world.rules)]] = Math.min(threshold, winningScore || threshold);
  MatchState.skipped[MATCH] = 1;
}
