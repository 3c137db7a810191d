import { GOAL_X, LEFT, NOBODY, RIGHT, SIDES } from "../court";
import { MATCH, NO_ENTITY, PADDLES, phaseOf, scoreOf, type World } from "../world";

/** Counts the rally, awards the goals in the order in which they happened, and names the winner. */
export function keepScore(world: World): void {
  if (phaseOf(world) !== "playing") return;
  const { MatchState } = world.components;
  MatchState.rally[MATCH] += world.events.countOf("paddleHit");
  MatchState.longestRally[MATCH] = Math.max(MatchState.longestRally[MATCH], MatchState.rally[MATCH]);

  // A level skip or an edit can bring a side to the winning score with no goal.
  if (declareWinner(world)) return;
  const goals = listGoals(world);
  for (let index = 0; index < goals; index++) {
    awardGoal(world, world.scratch[index]);
    if (declareWinner(world)) return;
  }
}

/** Puts the balls that have reached an edge into `world.scratch`, earliest first, and returns how many. */
function listGoals(world: World): number {
  const { x } = world.components.Position;
  const { scratch } = world;
  let count = 0;
  const balls = world.having.Ball;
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
  Score.points[PADDLES[scorer]]++;
  MatchState.rally[MATCH] = 0;
  world.events.emit("goal", ball, scorer);

  // Previous moves too, or the view would draw the ball on its way back to the centre.
  Position.x[ball] = Position.y[ball] = Previous.x[ball] = Previous.y[ball] = 0;
  Velocity.x[ball] = Velocity.y[ball] = 0;
  Ball.wait[ball] = world.rules.serveDelayTicks;
  Ball.lastHit[ball] = NOBODY;
  Ball.touching[ball] = NO_ENTITY;
}

function declareWinner(world: World): boolean {
  const { winningScore } = world.rules;
  if (winningScore === 0) return false;
  for (const side of SIDES) {
    if (scoreOf(world, side) < winningScore) continue;
    world.components.MatchState.winner[MATCH] = side;
    world.events.emit("matchWon", MATCH, side);
    return true;
  }
  return false;
}
