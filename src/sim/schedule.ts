import { STILL } from "./command";
import { ai } from "./systems/ai";
import { collision } from "./systems/collision";
import { input } from "./systems/input";
import { level } from "./systems/level";
import { movement } from "./systems/movement";
import { scoring } from "./systems/scoring";
import { serve } from "./systems/serve";
import { steering } from "./systems/steering";
import type { System, World } from "./world";

/** Plain Pong, in the order in which it happens each tick. */
export const SCHEDULE: readonly System[] = [
  input, // gives each player's command to that paddle
  ai, // picks a target, and commands its paddle as a player would
  steering, // turns a command into a velocity
  movement, // moves whatever has a Position and a Velocity
  collision, // bounces each ball off whatever Solid it met on the way
  serve, // calls the countdown, and launches balls whose wait is over
  scoring, // awards goals, and names the winner
  level, // sets the level from the score
];

export function runTick(world: World): void {
  beginTick(world);
  for (const system of world.schedule) world.run(system);
  world.tick++;
}

/** Clears what lasts one tick, and updates what follows from the last. This is no system, so that switching one off leaves nothing stale. */
export function beginTick(world: World): void {
  const { PaddleControl, Position, Previous } = world.components;
  world.events = [];
  world.isCommandUsed.fill(false);
  Previous.x.set(Position.x);
  Previous.y.set(Position.y);
  for (const paddle of world.query("PaddleControl")) {
    PaddleControl.command[paddle] = STILL;
    PaddleControl.heldBefore[paddle] = PaddleControl.held[paddle];
    PaddleControl.held[paddle] = 0;
  }
  world.assembly.fitPaddles(world);
}
