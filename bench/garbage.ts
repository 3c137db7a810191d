import { GCProfiler, getHeapStatistics } from "node:v8";
import { runTick } from "../src/sim/schedule";
import type { World } from "../src/sim/world";
import { repeat, steadyWorld } from "./steady-world";

/** Prints the bytes that one game allocates a tick, and what the measuring itself does. Run by sim.ts. */

const GAMES: Record<string, () => World> = {
  "Classic rules": () => steadyWorld({ bounce: "ratio" }, 1e6),
  "the last level": () => steadyWorld({ bounce: "ratio", levels: true }, 1e6, 190),
  Arcade: () => steadyWorld({ powerUps: true }, 1e6),
  "10,000 balls": () => steadyWorld({ balls: 10_000 }, 15_000),
};

/** The heap's growth, plus whatever was collected on the way. */
function bytesPerTick(tick: () => void, ticks: number): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  repeat(ticks, tick);
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes / ticks;
}

const world = GAMES[process.argv[2]]();
// As long again as the warm-up.
const { tick: ticks } = world;
console.log(JSON.stringify([bytesPerTick(() => runTick(world), ticks), bytesPerTick(() => {}, ticks)]));
