import { runSystem } from "../ecs/system";
import { STILL } from "./command";
import { adapt } from "./systems/adapt";
import { ai } from "./systems/ai";
import { brick } from "./systems/brick";
import { collision } from "./systems/collision";
import { forceField } from "./systems/force-field";
import { hurry } from "./systems/hurry";
import { input } from "./systems/input";
import { level } from "./systems/level";
import { movement } from "./systems/movement";
import { patrol } from "./systems/patrol";
import { portal } from "./systems/portal";
import { powerUp } from "./systems/power-up";
import { scoring } from "./systems/scoring";
import { serve } from "./systems/serve";
import { spin } from "./systems/spin";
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
  spin, // lets a moving paddle curve the ball
  patrol, // turns a moving block back at the end of its leg
  brick, // breaks the bricks that were hit
  forceField, // bends the flight of balls in a field
  portal, // moves a ball from one portal to its partner
  hurry, // frees a ball that the pieces have kept too long
  adapt, // rates the player, and sets Auto's skill between points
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
