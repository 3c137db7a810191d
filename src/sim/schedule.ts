import { runSystem } from "../ecs/system";
import { STILL } from "./command";
import { ai } from "./systems/ai";
import { collision } from "./systems/collision";
import { input } from "./systems/input";
import { level } from "./systems/level";
import { movement } from "./systems/movement";
import { powerUp } from "./systems/power-up";
import { scoring } from "./systems/scoring";
import { serve } from "./systems/serve";
import { steering } from "./systems/steering";
import type { System, World } from "./world";

/** The whole game, in the order in which it happens each tick. */
export const SCHEDULE: readonly System[] = [
  input, // gives each player's command to that paddle
  ai, // picks a target, and commands its paddle as a player would
  steering, // turns a command into a velocity
  movement, // moves whatever has a Position and a Velocity
  collision, // bounces each ball off whatever Solid it met on the way
  serve, // calls the countdown, and launches balls whose wait is over
  scoring, // awards goals, and names the winner
  level, // sets the level from the score
  powerUp, // offers, collects and applies power-ups
];

export function runTick(world: World): void {
  beginTick(world);
  for (const system of SCHEDULE) runSystem(world, system);
  endTick(world);
}

/** Clears what lasts one tick. This is no system, so that switching one off leaves nothing stale. */
export function beginTick(world: World): void {
  const { PaddleControl, Position, Previous } = world.components;
  world.events.clear();
  Previous.x.set(Position.x);
  Previous.y.set(Position.y);
  for (const paddle of world.having.PaddleControl) PaddleControl.command[paddle] = STILL;
}

export function endTick(world: World): void {
  world.tick++;
}
