import type { Stores } from "../ecs/world";
import type { Components, Query } from "./components";
import { BALL_RADIUS, COUNTDOWN_TICKS, clamp, HALF_HEIGHT, LEFT, NOBODY } from "./court";
import type { Rules } from "./rules";

/** Where a match stands. */

/** The entity for what belongs to the match and to no body. A game spawns it first, and then the two paddles. */
export const MATCH = 1;

/** What a helper needs of a world. */
export interface WorldReader {
  readonly tick: number;
  readonly rules: Rules;
  readonly components: Stores<Components>;
  has(id: number, component: keyof Components): boolean;
  query(...terms: Query): readonly number[];
}

/** A ball that lacks one of these lies still, and no system minds it. */
export const BALLS = ["Ball", "Position", "Velocity"] as const;

export type Phase = "countdown" | "playing" | "over";

/** Each side always has exactly one, with a Position and a Score. */
export function paddleOf(side: number): number {
  return side === LEFT ? MATCH + 1 : MATCH + 2;
}

export function matchState(world: WorldReader, field: keyof Components["MatchState"]): number {
  return world.components.MatchState[field][MATCH];
}

/** Whether the AI plays this side. */
export function isAI(world: WorldReader, side: number): boolean {
  return world.has(paddleOf(side), "AIControl");
}

/** This side's points. */
export function scoreOf(world: WorldReader, side: number): number {
  return world.components.Score.points[paddleOf(side)];
}

/** Whether the match is counting down, being played, or over. */
export function phaseOf(world: WorldReader): Phase {
  if (world.components.MatchState.winner[MATCH] !== NOBODY) return "over";
  return world.tick < COUNTDOWN_TICKS ? "countdown" : "playing";
}

/** Keeps a body on a Rail between the walls. @internal */
export function keepInCourt(world: WorldReader, body: number): void {
  const { Paddle, Position, Solid } = world.components;
  const limit = HALF_HEIGHT - (Paddle.halfHeight[body] || Math.min(Solid.halfHeight[body], HALF_HEIGHT));
  Position.y[body] = clamp(Position.y[body], -limit, limit);
}

/** The size at which this ball is drawn and collides. */
export function radiusOfBall(world: WorldReader, ball: number): number {
  return world.components.Collider.radius[ball] || BALL_RADIUS;
}

/** False for the far side of a game for one. */
export function isPlayed(world: WorldReader, side: number): boolean {
  return side === LEFT || world.rules.right !== "nobody";
}
