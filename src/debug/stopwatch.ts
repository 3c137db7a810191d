import { takeSnapshot } from "../ecs/snapshot";
import { World } from "../sim/world";

const SAMPLES = 10;
/** Firefox's clock moves once a millisecond, so a batch lasts at least this long. */
const BATCH_MS = 1;
/** The stopwatch rests this many times as long as it has worked. */
const REST = 60;

/** Times the systems. Browsers blur their clock, so only many runs together mean anything. */
export class Stopwatch {
  /** For each system, microseconds a run in each of the last few samples. */
  readonly history = new Map<string, number[]>();
  private readonly totals = new Map<string, { milliseconds: number; runs: number }>();
  private scratch: World | undefined;
  private turn = 0;
  private restUntil = 0;

  /** A presenter acts on the page, so it can only be timed as it runs. */
  time(name: string, work: () => void): void {
    const started = performance.now();
    work();
    const total = this.totals.get(name) ?? { milliseconds: 0, runs: 0 };
    total.milliseconds += performance.now() - started;
    total.runs++;
    this.totals.set(name, total);
  }

  /** Runs the next sim system over and over on a copy of the world, from one step of the clock to another. */
  timeNextSystem(world: World): void {
    const began = performance.now();
    if (began < this.restUntil) return;
    const system = world.game.schedule[this.turn++ % world.game.schedule.length];
    const scratch = this.scratch?.game === world.game ? this.scratch : new World(world.game, world.seed);
    this.scratch = scratch;
    scratch.restore(takeSnapshot(world));
    scratch.off.clear();
    scratch.run(system);
    const started = nextClockStep();
    let [runs, elapsed] = [0, 0];
    for (; elapsed < BATCH_MS; elapsed = performance.now() - started) {
      // In growing groups, so that reading the clock is a small part of it.
      for (const end = runs + 1 + (runs >> 4); runs < end; runs++) {
        scratch.events = [];
        scratch.run(system);
      }
    }
    this.note(system.name, (1000 * elapsed) / runs);
    if (this.turn >= world.game.schedule.length) this.restUntil = began + REST * (performance.now() - began);
  }

  /** A presenter gets a sample once the clock has seen it take some time. Until then there is nothing to tell. */
  closeInterval(): void {
    for (const [name, { milliseconds, runs }] of this.totals) {
      if (milliseconds < 2 * BATCH_MS) continue;
      this.note(name, (1000 * milliseconds) / runs);
      this.totals.delete(name);
    }
  }

  /** Microseconds a run, or a bound on them for a presenter that is too quick for the clock so far. */
  describe(name: string): string {
    const recent = this.history
      .get(name)
      ?.slice(-5)
      .sort((a, b) => a - b);
    const total = this.totals.get(name);
    if (!recent) return total ? `<${Math.ceil((1000 * (total.milliseconds + BATCH_MS)) / total.runs)}` : "–";
    const median = recent[recent.length >> 1];
    return median.toFixed(median < 1 ? 2 : median < 100 ? 1 : 0);
  }

  private note(name: string, microseconds: number): void {
    this.history.set(name, [...(this.history.get(name) ?? []), microseconds].slice(-SAMPLES));
  }
}

function nextClockStep(): number {
  for (const before = performance.now(); ; ) {
    const now = performance.now();
    if (now !== before) return now;
  }
}
