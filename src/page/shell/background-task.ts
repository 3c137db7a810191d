import type { Work } from "../../match/work";

/** A result that is worked out a little in each frame, and afresh whenever what it depends on changes. */
export class BackgroundTask<Result> {
  /** The last one to be finished. */
  result: Result | undefined;
  private inputs: readonly unknown[] = [];
  private work: Work<Result> | undefined;

  /** Returns true if there is a new result. */
  advance(inputs: readonly unknown[], start: () => Work<Result>, milliseconds = 5): boolean {
    if (inputs.some((input, index) => input !== this.inputs[index])) this.work = start();
    this.inputs = inputs;
    const { work } = this;
    if (!work) return false;
    // Work that throws is not tried again.
    this.work = undefined;
    const end = performance.now() + milliseconds;
    let step = work.next();
    while (!step.done && performance.now() < end) step = work.next();
    if (step.done) this.result = step.value;
    else this.work = work;
    return step.done === true;
  }

  get isBusy(): boolean {
    return this.work !== undefined;
  }
}
