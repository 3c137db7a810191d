import { NO_ENTITY } from "../../ecs/entities";
import { GOAL_X, LEFT, NOBODY, RIGHT } from "../court";
import { BALLS, defineSystem, matchOf, paddleOf, phaseOf, type World } from "../world";

/** Counts the rally, awards the goals in the order in which they happened, and names the winner. */
export const scoring = defineSystem({
  name: "scoring",
  queries: { balls: BALLS, scorers: ["Score", "Paddle"] },
  reads: [],
  writes: ["Score", "MatchState", "Ball", "Position", "Previous", "Velocity"],
  run(world, { balls, scorers }): void {
    if (phaseOf(world) !== "playing") return;
    const { rally, longestRally } = world.components.MatchState;
    const match = matchOf(world);
    rally[match] += world.events.countOf("paddleHit");
    longestRally[match] = Math.max(longestRally[match], rally[match]);

    // A level skip or an edit can bring a side to the winning score with no goal.
    if (declareWinner(world, scorers)) return;
    const goals = listGoals(world, balls);
    for (let index = 0; index < goals; index++) {
      awardGoal(world, world.scratch[index]);
      if (declareWinner(world, scorers)) return;
    }
  },
});

/** Puts the balls that have reached an edge into `world.scratch`, earliest first, and returns how many. */
function listGoals(world: World, balls: readonly number[]): number {
  const { x } = world.components.Position;
  const { scratch } = world;
  let count = 0;
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    if (Math.abs(x[ball]) < GOAL_X) continue;
    let place = count++;
    for (; place > 0 && scoredBefore(world, ball, scratch[place - 1]); place--) scratch[place] = scratch[place - 1];
    scratch[place] = ball;
  }
  return count;
}

/** Compares overshoot ÷ speed, the time since each crossed, multiplied out so that a still ball is no NaN. */
function scoredBefore(world: World, ball: number, other: number): boolean {
  const { Position, Velocity } = world.components;
  const since = (Math.abs(Position.x[ball]) - GOAL_X) * (Math.abs(Velocity.x[other]) || 1);
  const otherSince = (Math.abs(Position.x[other]) - GOAL_X) * (Math.abs(Velocity.x[ball]) || 1);
  return since === otherSince ? ball < other : since > otherSince;
}

function awardGoal(world: World, ball: number): void {
  const { Ball, MatchState, Position, Previous, Score, Velocity } = world.components;
  const scorer = Position.x[ball] > 0 ? LEFT : RIGHT;
  Score.points[paddleOf(world, scorer)]++;
  MatchState.rally[matchOf(world)] = 0;
  world.events.emit("goal", ball, scorer);

  // Previous moves too, or the view would draw the ball on its way back to the centre.
  Position.x[ball] = Position.y[ball] = Previous.x[ball] = Previous.y[ball] = 0;
  Velocity.x[ball] = Velocity.y[ball] = 0;
  Ball.wait[ball] = world.rules.serveDelayTicks;
  Ball.lastHit[ball] = NOBODY;
  Ball.touching[ball] = NO_ENTITY;
}

/** If edits have brought both sides there at once, the left one wins. */
function declareWinner(world: World, scorers: readonly number[]): boolean {
  const { MatchState, Paddle, Score } = world.components;
  const { winningScore } = world.rules;
  let winner = NOBODY;
  for (const scorer of scorers) {
    if (winningScore > 0 && Score.points[scorer] >= winningScore && winner !== LEFT) winner = Paddle.side[scorer] | 0;
  }
  if (winner === NOBODY) return false;
  MatchState.winner[matchOf(world)] = winner;
  world.events.emit("matchWon", matchOf(world), winner);
  return true;
}
