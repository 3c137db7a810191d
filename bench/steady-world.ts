import { MODES, rulesFor } from "../src/catalog/modes";
import { assemble } from "../src/match/assembly/assembly";
import { startWorld } from "../src/match/start";
import type { Options } from "../src/sim/rules";
import { runTick } from "../src/sim/schedule";
import { paddleOf } from "../src/sim/state";
import type { World } from "../src/sim/world";
import { setupWithRules } from "../test/support/setups";

export const ENDLESS: Options = { ...MODES.watch, winningScore: 0 };

export function repeat(count: number, work: () => void): void {
  for (let done = 0; done < count; done++) work();
}

/** Past the countdown and the staggered serves, and long enough for the compiler to settle. */
export function steadyWorld(options: Partial<Options>, ticks: number, points = 0): World {
  const world = startWorld(assemble(setupWithRules(rulesFor({ ...ENDLESS, ...options }))), 1);
  world.components.Score.points[paddleOf(0)] = points;
  repeat(ticks, () => runTick(world));
  return world;
}
