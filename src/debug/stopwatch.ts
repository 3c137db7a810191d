export const SAMPLES = 40;

/** Times the systems. Browsers blur their clock, so only an average over many runs means anything. */
export class Stopwatch {
  /** For each system, microseconds a run in each of the last few intervals. */
  readonly history = new Map<string, number[]>();
  private readonly totals = new Map<string, { milliseconds: number; runs: number }>();

  time(name: string, work: () => void): void {
    const started = performance.now();
    work();
    const total = this.totals.get(name) ?? { milliseconds: 0, runs: 0 };
    total.milliseconds += performance.now() - started;
    total.runs++;
    this.totals.set(name, total);
  }

  closeInterval(): void {
    for (const [name, { milliseconds, runs }] of this.totals) {
      this.history.set(name, [...(this.history.get(name) ?? []), (1000 * milliseconds) / runs].slice(-SAMPLES));
    }
    this.totals.clear();
  }
}
