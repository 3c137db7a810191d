import type { JSX } from "preact";
import type { Field } from "../../../ecs/fields";
import { type FieldAddress, readerOf } from "../../../ecs/inspect";
import { inkOf } from "../../../kit/colour";
import type { Action } from "../../../match/actions/actions";
import { clamp } from "../../../sim/court";
import type { DebuggerContext } from "../context";
import { Select } from "../parts/select";
import { numberIn } from "../parts/typed-number";
import { useDrag } from "../parts/use-drag";
import { brief, choicesOf, meaningOf } from "../words/values";
import { NumberField } from "./number-field";
import "./field-row.css";

interface Props {
  readonly context: DebuggerContext;
  readonly address: FieldAddress;
  readonly declared: Field;
}

/** One field in the inspector: its name, which asks why, and its value, which can be typed, chosen, nudged or dragged. */
export function FieldRow({ context: { page, change, ask }, address, declared }: Props): JSX.Element {
  const { session } = page;
  const { id, component, field } = address;
  const { editable, whole, min, max, unit } = declared;
  const label = `${component}.${field}`;
  const read = (): number => readerOf(session.world, address)() ?? 0;
  const value = read();
  const choices = choicesOf(declared);
  const editTo = (to: number): Action & { type: "edit" } => ({ type: "edit", id, component, fields: { [field]: to } });
  const commit = (typed: string): unknown => change(() => session.act(editTo(numberIn(typed) as number)));

  function nudge(from: number, steps: number): void {
    const step = whole ? 1 : Math.min((max - min) / 200, unit === "units/s" ? 4 : 1);
    change(() => session.drag(editTo(clamp(from + Math.round(steps) * step, min, max))));
  }
  const name = useDrag<HTMLButtonElement>((press) => {
    const from = read();
    if (!editable) return undefined;
    return { move: ({ clientX }) => nudge(from, clientX - press.clientX), cancel: () => nudge(from, 0) };
  });

  const options = choices?.map((text, at): [string, string] => [String(min + at), text]) ?? [];
  if (declared.or && !choices?.[value - min]) options.push([String(value), inkOf(value)]);
  return (
    <span class="field-row">
      <button
        ref={name}
        type="button"
        aria-label={`Why ${label}?`}
        title={editable ? "Click for its last change. Drag to edit." : "Click for its last change."}
        onClick={() => ask(address)}
      >
        {field}
      </button>
      {choices && editable ? (
        <Select label={label} field={label} value={String(value)} options={options} onChoose={commit} />
      ) : (
        <NumberField
          label={label}
          text={choices?.[value - min] ?? brief(value)}
          isEditable={editable}
          isRunning={!session.isPaused}
          onClick={() => session.allows("rewind") && ask(address)}
          onCommit={commit}
          onNudge={(steps) => nudge(read(), steps)}
        />
      )}
      <small>{meaningOf(session.world, declared, value) || undefined}</small>
    </span>
  );
}
