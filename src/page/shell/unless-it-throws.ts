/** For work whose failure needs no report: storage that may be blocked, or systems that report their own errors. */
export function unlessItThrows<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
