import { MODES, type Options, rulesFor } from "../src/sim/rules";
import { runTick } from "../src/sim/schedule";
import { createGame } from "../src/sim/spawn";
import type { World } from "../src/sim/world";
import { paddleOf } from "../src/sim/world";

export const ENDLESS: Options = { ...MODES.watch, winningScore: 0 };

export function repeat(count: number, work: () => void): void {
  for (let done = 0; done < count; done++) work();
}

/** Past the countdown and the staggered serves, and long enough for the compiler to settle. */
export function steadyWorld(options: Partial<Options>, ticks: number, points = 0): World {
  const world = createGame(rulesFor({ ...ENDLESS, ...options }), 1);
  world.components.Score.points[paddleOf(world, 0)] = points;
  repeat(ticks, () => runTick(world));
  return world;
}
