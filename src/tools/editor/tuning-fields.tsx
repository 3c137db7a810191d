import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { clamp } from "../../sim/court";
import { numberIn } from "../debugger/parts/typed-number";
import type { CodeBox } from "./code-box";
import { type Tunable, tunablesIn } from "./tunables";

/** A constant's slider reaches this many times its value, either way. */
const REACH = 4;

interface Props {
  readonly box: CodeBox;
  /** `isRepeat` is true after the first run of one drag. */
  onRun(isRepeat: boolean): void;
  /** A drag stops time, so that its many runs can be one in the match's history. */
  onDrag(): void;
}

/** A slider for each number of a feature's tuning. Dragging one rewrites that number in the text, and runs the text. */
export function TuningFields(props: Props): JSX.Element {
  return (
    <fieldset id="tuning" aria-label="Tuning">
      {tunablesIn(props.box.state).map((tunable, at) => (
        <Field key={tunable.name} {...props} tunable={tunable} at={at} />
      ))}
    </fieldset>
  );
}

function Field({ box, tunable, at, onRun, onDrag }: Props & { tunable: Tunable; at: number }): JSX.Element {
  const { name, unit, value } = tunable;
  const [dragged, setDragged] = useState<number>();
  const [typed, setTyped] = useState<string>();
  /** The number as it was written when the drag began. */
  const original = useRef<string | undefined>(undefined);
  const frame = useRef(0);
  /** The slider's range moves only when the number is changed by another hand. */
  const scale = useRef({ ...rangeOf(tunable), value });
  if (dragged === undefined && (tunable.limits || scale.current.value !== value))
    scale.current = { ...rangeOf(tunable), value };

  /** One drag is one step of undo: the original is put back unseen, and then replaced for good. */
  function set(wanted: number, isFinal: boolean): void {
    cancelAnimationFrame(frame.current);
    const now = tunablesIn(box.state)[at];
    const isRepeat = original.current !== undefined;
    if (!now || (!isRepeat && now.value === wanted)) return;
    const { from, to, limits: [min, max] = [-Infinity, Infinity] } = now;
    // A constant that happens to be whole need not stay so.
    const text = String(clamp(now.isWhole && now.limits ? Math.round(wanted) : wanted, min, max));
    const first = original.current ?? box.state.sliceDoc(from, to);
    original.current = isFinal ? undefined : first;
    box.replace(now, isFinal ? first : text, false);
    if (isFinal) box.replace({ from, to: from + first.length }, text, true);
    onRun(isRepeat);
  }

  function drag({ valueAsNumber }: HTMLInputElement): void {
    setDragged(valueAsNumber);
    onDrag();
    // A run can take longer than the pointer does to move.
    cancelAnimationFrame(frame.current);
    frame.current = requestAnimationFrame(() => set(valueAsNumber, false));
  }

  function drop({ valueAsNumber }: HTMLInputElement): void {
    scale.current.value = valueAsNumber;
    setDragged(undefined);
    set(valueAsNumber, true);
  }

  function enter(input: HTMLInputElement): void {
    const number = numberIn(input.value);
    input.setCustomValidity(typeof number === "number" ? "" : `${name} must be a number, not "${number}".`);
    if (!input.reportValidity()) return;
    setTyped(undefined);
    set(number as number, true);
  }

  return (
    <div>
      <span title={unit}>{name}</span>
      <input
        type="range"
        aria-label={name}
        {...scale.current}
        value={dragged ?? value}
        onInput={(event) => drag(event.currentTarget)}
        onChange={(event) => drop(event.currentTarget)}
        // A drag that ends where it began has no change event.
        onPointerUp={(event) => dragged !== undefined && drop(event.currentTarget)}
        onPointerCancel={(event) => dragged !== undefined && drop(event.currentTarget)}
      />
      <input
        aria-label={`${name}, as a number`}
        title={unit}
        value={typed ?? String(dragged ?? value)}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => enter(event.currentTarget)}
        onBlur={({ currentTarget }) => {
          currentTarget.setCustomValidity("");
          setTyped(undefined);
        }}
      />
    </div>
  );
}

function rangeOf({ value, limits, isWhole }: Tunable): { min: number; max: number; step: number } {
  const reach = REACH * Math.abs(value) || 1;
  const [min, max] = limits ?? [-reach, reach];
  const step = 10 ** Math.floor(Math.log10((max - min) / 200));
  return { min, max, step: isWhole ? Math.max(step, 1) : step };
}
