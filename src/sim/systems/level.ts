import { levellingSide } from "../rules";
import { spawnBalls } from "../spawn";
import { MATCH, paddleOf, phaseOf, scoreOf } from "../state";
import { defineSystem, type World } from "../world";

export const level = defineSystem({
  name: "level",
  about: "Sets the level from the player's score, and the balls and the AI's speed from the level.",
  queries: { opponents: ["AIControl", "PaddleControl"], balls: ["Ball", "!Twin"] },
  reads: ["Score", "Paddle"],
  writes: ["MatchState", "PaddleControl", "ball"],
  run(world, { opponents, balls }): void {
    const { MatchState, PaddleControl } = world.components;
    const { rules } = world;
    const reached = levelByScore(world);
    const row = rules.levelTable.at(reached - 1);
    if (!row || reached === MatchState.level[MATCH]) return;

    MatchState.level[MATCH] = reached;
    MatchState.serveSpeed[MATCH] = row.serveSpeed;
    for (const paddle of opponents) PaddleControl.speed[paddle] = row.aiSpeed;
    setBallCount(world, balls, Math.max(row.balls, rules.balls));
    world.emit("levelChanged", MATCH, { side: levellingSide(rules) });
  },
});

function levelByScore(world: World): number {
  const { levelTable } = world.rules;
  const score = scoreOf(world, levellingSide(world.rules));
  let reached = 1;
  while (reached < levelTable.length && score >= levelTable[reached].from) reached++;
  return reached;
}

function setBallCount(world: World, all: readonly number[], count: number): void {
  // Balls that were spawned from outside come on top of the level's.
  const balls = all.filter((ball) => ball < world.assembly.ids.own[1]);
  // An edit can lower the score, and with it the level.
  for (const ball of balls.slice(count)) world.despawn(ball);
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
  Score.points[paddleOf(levellingSide(world.rules))] = Math.min(threshold, winningScore || threshold);
  MatchState.skipped[MATCH] = 1;
}
