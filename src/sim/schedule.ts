import { commitRemovals } from "bitecs";
import { STILL } from "./command";
import type { ComponentName } from "./components";
import { playAI } from "./systems/ai";
import { collide } from "./systems/collision";
import { readInput } from "./systems/input";
import { followLevel } from "./systems/level";
import { move } from "./systems/movement";
import { runPowerUps } from "./systems/power-up";
import { keepScore } from "./systems/scoring";
import { serve } from "./systems/serve";
import { steer } from "./systems/steering";
import { PADDLES, type World } from "./world";

export interface System {
  readonly name: string;
  readonly run: (world: World) => void;
  /** The component whose entities it works on; the debugger counts them. */
  readonly over: ComponentName;
}

/** The whole game, in the order in which it happens each tick. */
export const SCHEDULE: readonly System[] = [
  { name: "input", run: readInput, over: "PaddleControl" },
  { name: "ai", run: playAI, over: "AIControl" },
  { name: "steering", run: steer, over: "PaddleControl" },
  { name: "movement", run: move, over: "Velocity" },
  { name: "collision", run: collide, over: "Ball" },
  { name: "serve", run: serve, over: "Ball" },
  { name: "scoring", run: keepScore, over: "Ball" },
  { name: "level", run: followLevel, over: "Score" },
  { name: "powerUp", run: runPowerUps, over: "PowerUp" },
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
  for (const paddle of PADDLES) PaddleControl.command[paddle] = STILL;
}

export function runSystem(world: World, system: System): void {
  if (world.off.has(system.name)) return;
  system.run(world);
  // Lists lose their removed entities here, and so never change under a loop.
  commitRemovals(world);
}

export function endTick(world: World): void {
  world.tick++;
}
