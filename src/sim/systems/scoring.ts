import { BALL_RADIUS, COUNTDOWN_TICKS, HALF_WIDTH, LEFT, NOBODY, RIGHT } from "../court";
import { awardPoint, serveAgain } from "../goals";
import { BALLS, MATCH, phaseOf, radiusOfBall } from "../state";
import { defineSystem, type World } from "../world";

export const scoring = defineSystem({
  name: "scoring",
  about: "Counts the rally, awards the goals in the order in which they happened, and names the winner.",
  queries: { balls: BALLS, scorers: ["Score", "Paddle"] },
  reads: ["Collider"],
  writes: ["Score", "MatchState", "Ball", "Position", "Previous", "Velocity"],
  run(world, { balls, scorers }): void {
    if (phaseOf(world) === "countdown") {
      // A ball that has been put in play early scores nothing, and waits with the others.
      for (const ball of listGoals(world, balls)) serveAgain(world, ball, COUNTDOWN_TICKS - 1 - world.tick);
    }
    if (phaseOf(world) !== "playing") return;
    const { rally, longestRally } = world.components.MatchState;
    for (const { type } of world.events) if (type === "paddleHit") rally[MATCH]++;
    longestRally[MATCH] = Math.max(longestRally[MATCH], rally[MATCH]);

    // A level skip or an edit can bring a side to the winning score with no goal.
    if (declareWinner(world, scorers)) return;
    for (const ball of listGoals(world, balls)) {
      countGoal(world, ball);
      if (declareWinner(world, scorers)) return;
    }
  },
});

/** The balls that have reached an edge, earliest first. */
function listGoals(world: World, balls: readonly number[]): number[] {
  const { Position, Velocity } = world.components;
  const { x } = Position;
  const { radius } = world.components.Collider;
  const goals: number[] = [];
  for (const ball of balls) if (Math.abs(x[ball]) >= HALF_WIDTH - (radius[ball] || BALL_RADIUS)) goals.push(ball);
  if (goals.length < 2) return goals;
  // The time since each crossed is overshoot ÷ speed, here multiplied out so that a still ball is no NaN.
  const since = (ball: number, other: number): number =>
    (Math.abs(x[ball]) - (HALF_WIDTH - radiusOfBall(world, ball))) * (Math.abs(Velocity.x[other]) || 1);
  return goals.sort((one, other) => since(other, one) - since(one, other));
}

function countGoal(world: World, ball: number): void {
  // An earlier goal in this tick may have taken the ball away.
  if (!world.has(ball, "Ball") || world.components.Position.x[ball] === 0) return;
  const scorer = world.components.Position.x[ball] > 0 ? LEFT : RIGHT;
  if (world.assembly.goalHooks.some((handle) => handle(world, ball, scorer))) return;
  awardPoint(world, scorer, ball);
  serveAgain(world, ball);
}

function declareWinner(world: World, scorers: readonly number[]): boolean {
  const winner = winnerByFeatures(world) ?? firstToWinningScore(world, scorers);
  if (winner === NOBODY) return false;
  world.components.MatchState.winner[MATCH] = winner;
  world.emit("matchWon", MATCH, { side: winner });
  return true;
}

/** Undefined if no feature has a say. */
function winnerByFeatures(world: World): number | undefined {
  let winner: number | undefined;
  for (const ask of world.assembly.winnerHooks)
    if (winner === undefined || winner === NOBODY) winner = ask(world) ?? winner;
  return winner;
}

/** If edits have brought both sides there at once, the left one wins. */
function firstToWinningScore(world: World, scorers: readonly number[]): number {
  const { Paddle, Score } = world.components;
  const { winningScore } = world.rules;
  for (const scorer of scorers)
    if (winningScore > 0 && Score.points[scorer] >= winningScore) return Paddle.side[scorer];
  return NOBODY;
}
