import type { Work } from "../../match/work";
import { Signal } from "../signal";
import type { Clock } from "./clock";

/** Leaves room in each frame for input and drawing. */
const SLICE_MS = 12;
/** Work that is done sooner shows no progress bar, which would only flicker. */
const QUIET_MS = 150;

/** Runs one piece of long work at a time, in slices, while the match stands still. */
export class LongWork {
  readonly changed = new Signal();
  /** Once the work has taken long enough to need a bar. */
  progress: { label: string; share: number } | undefined;
  private current: AbortController | undefined;

  constructor(private readonly clock: Clock) {}

  get isRunning(): boolean {
    return this.current !== undefined;
  }

  cancel(): void {
    this.current?.abort(new DOMException("It was cancelled.", "AbortError"));
  }

  /** Rejects with an AbortError if the player cancels, or if newer work takes its place. */
  run<Result>(label: string, work: Work<Result>): Promise<Result> {
    return this.clock.holdDuring(() => this.runInSlices(label, work));
  }

  /** For a question, which must not take the place of other work. */
  async runInTurn<Result>(label: string, start: () => Work<Result>): Promise<Result> {
    while (this.isRunning) await new Promise((resolve) => setTimeout(resolve));
    return this.run(label, start());
  }

  private show(progress: LongWork["progress"]): void {
    this.progress = progress;
    this.changed.send();
  }

  private async runInSlices<Result>(label: string, work: Work<Result>): Promise<Result> {
    this.cancel();
    const controller = new AbortController();
    const started = performance.now();
    this.current = controller;
    try {
      for (;;) {
        const sliceEnd = performance.now() + SLICE_MS;
        let step = work.next();
        while (!step.done && performance.now() < sliceEnd) step = work.next();
        if (step.done) return step.value;
        if (performance.now() - started > QUIET_MS) this.show({ label, share: step.value });
        await new Promise((resolve) => setTimeout(resolve));
        controller.signal.throwIfAborted();
      }
    } finally {
      // Lets the work run its own clean-up.
      work.return(undefined as Result);
      if (this.current === controller) {
        this.current = undefined;
        this.show(undefined);
      }
    }
  }
}
