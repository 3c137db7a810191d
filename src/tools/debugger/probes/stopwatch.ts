import { type System, World } from "../../../sim/world";

const SAMPLES = 10;
/** How many of a presenter's runs are kept. */
const MAX_RUNS = 240;
/** The first runs compile code and shaders, so they are left out. */
const COLD_RUNS = 6;
/** Firefox's clock moves once a millisecond, so a batch lasts at least this long. */
const BATCH_MS = 1;
/** The stopwatch rests this many times as long as it has worked. */
const REST = 60;

/** Times the systems. Browsers blur their clock, so only many runs together mean anything. */
export class Stopwatch {
  /** For each system, microseconds a run in each of the last few samples. */
  readonly history = new Map<string, number[]>();
  /** For each presenter, the milliseconds of its latest runs. */
  private readonly runs = new Map<string, number[]>();
  private scratch: World | undefined;
  private turn = 0;
  private restUntil = 0;

  /** A presenter acts on the page, so it can only be timed as it runs. */
  time(name: string, work: () => void): void {
    const started = performance.now();
    work();
    const runs = this.runs.get(name) ?? [];
    if (runs.push(performance.now() - started) > MAX_RUNS) runs.shift();
    this.runs.set(name, runs);
  }

  /** Runs the next sim system over and over on a copy of the world. */
  timeNextSystem(world: World): void {
    const began = performance.now();
    const { schedule } = world;
    const unseen = schedule.find(({ name }) => !this.history.has(name) && !world.off.has(name));
    if (!unseen && began < this.restUntil) return;
    const system = unseen ?? schedule[this.turn++ % schedule.length];
    if (world.off.has(system.name)) return;
    const scratch = this.scratch?.assembly === world.assembly ? this.scratch : new World(world.assembly, world.seed);
    this.scratch = scratch;
    scratch.restore(world.save());
    // Code is slow until it has been compiled, so a first look is the best of several.
    const batches = Array.from({ length: unseen ? 4 : 1 }, () => timeBatch(scratch, system));
    this.history.set(system.name, [...(this.history.get(system.name) ?? []), Math.min(...batches)].slice(-SAMPLES));
    this.restUntil = began + REST * (performance.now() - began);
  }

  /** Microseconds a run, or a bound on them for a presenter that is too quick for the clock so far. */
  describe(name: string): string {
    const runs =
      this.runs
        .get(name)
        ?.slice(COLD_RUNS)
        .sort((a, b) => a - b) ?? [];
    // A run that something else interrupted counts for little more than a usual one.
    const total = runs.reduce((sum, run) => sum + Math.min(run, runs[runs.length >> 1] + BATCH_MS), 0);
    const samples = this.history.get(name)?.slice(-3);
    if (!samples && runs.length < COLD_RUNS) return "–";
    if (!samples && total < 2 * BATCH_MS) return `<${Math.ceil((1000 * (total + BATCH_MS)) / runs.length)}`;
    const microseconds = samples ? Math.min(...samples) : (1000 * total) / runs.length;
    return microseconds.toFixed(microseconds < 1 ? 2 : microseconds < 100 ? 1 : 0);
  }
}

/** Microseconds a run, from one step of the clock to another. */
function timeBatch(scratch: World, system: System): number {
  const started = nextClockStep();
  let [runs, elapsed] = [0, 0];
  for (; elapsed < BATCH_MS; elapsed = performance.now() - started) {
    // In growing groups, so that reading the clock is a small part of it.
    for (const end = runs + 1 + (runs >> 4); runs < end; runs++) {
      scratch.events = [];
      scratch.run(system);
    }
  }
  return (1000 * elapsed) / runs;
}

function nextClockStep(): number {
  for (const before = performance.now(); ; ) {
    const now = performance.now();
    if (now !== before) return now;
  }
}
