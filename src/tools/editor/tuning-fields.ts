import { element, rebuild } from "../../page/ui/dom";
import { clamp } from "../../sim/court";
import { numberIn } from "../debugger/typed-number";
import type { CodeBox } from "./code-box";
import { type Tunable, tunablesIn } from "./tunables";

/** A constant's slider reaches this many times its value, either way. */
const REACH = 4;

/** A slider for each number of a feature's tuning. Dragging one rewrites that number in the text, and runs the text. */
export class TuningFields {
  readonly element = element("div", { id: "tuning", role: "group", ariaLabel: "Tuning" });
  private inputs: HTMLInputElement[][] = [];
  /** The number as it was written when the drag began. */
  private original: string | undefined;
  private frame = 0;

  constructor(
    private readonly box: CodeBox,
    /** `isRepeat` is true after the first run of one drag. */
    private readonly run: (isRepeat: boolean) => void,
    /** A drag stops time, so that its many runs can be one in the match's history. */
    private readonly freeze: () => void,
  ) {}

  refresh(): void {
    if (this.original !== undefined) return;
    const tunables = tunablesIn(this.box.state);
    const shape = tunables.map(({ name, unit, limits }) => [name, unit, limits]);
    rebuild(this.element, shape, () => {
      this.inputs = [];
      return tunables.map((tunable, at) => this.field(tunable, at));
    });
    for (const [at, { value, limits, isWhole }] of tunables.entries()) {
      const [slider, typed] = this.inputs[at];
      const reach = REACH * Math.abs(value) || 1;
      const [min, max] = limits ?? [-reach, reach];
      if (limits || slider.value !== String(value) || !slider.step) {
        const step = 10 ** Math.floor(Math.log10((max - min) / 200));
        Object.assign(slider, { min, max, step: isWhole ? Math.max(step, 1) : step, value });
      }
      if (typed !== document.activeElement) typed.value = String(value);
    }
  }

  private field({ name, unit }: Tunable, at: number): HTMLElement {
    const slider = element("input", { type: "range", ariaLabel: name });
    const typed = element("input", { ariaLabel: `${name}, as a number`, title: unit });
    this.inputs[at] = [slider, typed];
    slider.oninput = (): void => {
      typed.value = slider.value;
      this.freeze();
      // A run can take longer than the pointer does to move.
      cancelAnimationFrame(this.frame);
      this.frame = requestAnimationFrame(() => this.set(at, slider.valueAsNumber, false));
    };
    const finish = (): void => this.set(at, slider.valueAsNumber, true);
    slider.onchange = finish;
    // A drag that ends where it began has no change event.
    slider.onpointerup = slider.onpointercancel = (): unknown => this.original !== undefined && finish();
    typed.onchange = (): void => {
      const value = numberIn(typed.value);
      typed.setCustomValidity(typeof value === "number" ? "" : `${name} must be a number, not "${value}".`);
      if (!typed.reportValidity()) return;
      this.set(at, value as number, true);
      typed.value = String(tunablesIn(this.box.state)[at]?.value ?? value);
    };
    return element("div", {}, element("span", { title: unit }, name), slider, typed);
  }

  /** One drag is one step of undo: the original is put back unseen, and then replaced for good. */
  private set(at: number, wanted: number, isFinal: boolean): void {
    cancelAnimationFrame(this.frame);
    const { box } = this;
    const tunable = tunablesIn(box.state)[at];
    const isRepeat = this.original !== undefined;
    if (!tunable || (!isRepeat && tunable.value === wanted)) return;
    const { from, to, limits: [min, max] = [-Infinity, Infinity] } = tunable;
    // A constant that happens to be whole need not stay so.
    const text = String(clamp(tunable.isWhole && tunable.limits ? Math.round(wanted) : wanted, min, max));
    const original = this.original ?? box.state.sliceDoc(from, to);
    this.original = isFinal ? undefined : original;
    box.replace(tunable, isFinal ? original : text, false);
    if (isFinal) box.replace({ from, to: from + original.length }, text, true);
    this.run(isRepeat);
  }
}
