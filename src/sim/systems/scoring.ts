import { NO_ENTITY } from "../../ecs/ids";
import { GOAL_X, LEFT, NOBODY, RIGHT } from "../court";
import { BALLS, MATCH, paddleOf, phaseOf } from "../state";
import { defineSystem, type World } from "../world";

export const scoring = defineSystem({
  name: "scoring",
  about: "Counts the rally, awards the goals in the order in which they happened, and names the winner.",
  queries: { balls: BALLS, scorers: ["Score", "Paddle"] },
  writes: ["Score", "MatchState", "Ball", "Position", "Previous", "Velocity"],
  run(world, { balls, scorers }): void {
    if (phaseOf(world) !== "playing") return;
    const { rally, longestRally } = world.components.MatchState;
    for (const { type } of world.events) if (type === "paddleHit") rally[MATCH]++;
    longestRally[MATCH] = Math.max(longestRally[MATCH], rally[MATCH]);

    // A level skip or an edit can bring a side to the winning score with no goal.
    if (declareWinner(world, scorers)) return;
    for (const ball of listGoals(world, balls)) {
      awardGoal(world, ball);
      if (declareWinner(world, scorers)) return;
    }
  },
});

/** The balls that have reached an edge, earliest first. */
function listGoals(world: World, balls: readonly number[]): number[] {
  const { Position, Velocity } = world.components;
  const { x } = Position;
  const goals: number[] = [];
  for (let index = 0; index < balls.length; index++) if (Math.abs(x[balls[index]]) >= GOAL_X) goals.push(balls[index]);
  if (goals.length < 2) return goals;
  // The time since each crossed is overshoot ÷ speed, here multiplied out so that a still ball is no NaN.
  const since = (ball: number, other: number): number =>
    (Math.abs(x[ball]) - GOAL_X) * (Math.abs(Velocity.x[other]) || 1);
  return goals.sort((one, other) => since(other, one) - since(one, other));
}

function awardGoal(world: World, ball: number): void {
  const { Ball, MatchState, Position, Previous, Score, Velocity } = world.components;
  const scorer = Position.x[ball] > 0 ? LEFT : RIGHT;
  Score.points[paddleOf(scorer)]++;
  MatchState.rally[MATCH] = 0;
  world.emit("goal", ball, { side: scorer });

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
    if (winningScore > 0 && Score.points[scorer] >= winningScore && winner !== LEFT) winner = Paddle.side[scorer];
  }
  if (winner === NOBODY) return false;
  MatchState.winner[MATCH] = winner;
  world.emit("matchWon", MATCH, { side: winner });
  return true;
}
