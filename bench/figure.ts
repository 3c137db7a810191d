export interface Figure {
  readonly name: string;
  readonly measured: string;
  /** What it is compared with, measured in the same run. */
  readonly baseline: string;
  readonly target: string;
  /** Undefined for a figure that is only reported. */
  readonly holds?: boolean;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function millisecondsOf(work: () => void): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** Runs the measurements in turn, several times over, so that a slow spell hits them all alike. */
export function interleaved(rounds: number, measurements: (() => number)[]): number[] {
  const results = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, index) => median(results.map((round) => round[index])));
}

export function times(value: number, baseline: number): string {
  return `${(value / baseline).toFixed(2)} ×`;
}
