/** A long task as a generator, so that it can be spread over frames. It yields its progress, from 0 to 1. */
export type Work<Result> = Generator<number, Result, void>;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
