import { NO_ENTITY } from "../ecs/ids";
import { NOBODY } from "./court";
import type { Details } from "./events";
import type { WorldReader } from "./state";
import { MATCH, paddleOf } from "./state";

/** The two halves of a goal. Plain Pong does both when a ball reaches an edge, and a feature may do either at any time. */

type Emitter = WorldReader & { emit(type: "goal", entity: number, details: Details): void };

/** Gives a side one point, and ends the rally. It is seen and heard as a goal, at the ball if one is given. */
export function awardPoint(world: Emitter, side: number, ball = MATCH): void {
  const { MatchState, Score } = world.components;
  Score.points[paddleOf(side)]++;
  MatchState.rally[MATCH] = 0;
  world.emit("goal", ball, { side });
}

/** Brings a ball back to the centre, to be served after so many ticks. */
export function serveAgain(world: WorldReader, ball: number, ticks = world.rules.serveDelayTicks): void {
  const { Ball, Position, Previous, Velocity } = world.components;
  // Previous moves too, or the view would draw the ball on its way back to the centre.
  Position.x[ball] = Position.y[ball] = Previous.x[ball] = Previous.y[ball] = 0;
  Velocity.x[ball] = Velocity.y[ball] = 0;
  Ball.wait[ball] = Math.max(ticks, 1);
  Ball.lastHit[ball] = NOBODY;
  Ball.touching[ball] = NO_ENTITY;
}
