import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { capitalised } from "../../page/ui/wording";
import "./choices.css";

interface ChoicesProps<Value> {
  readonly label: string;
  readonly values: readonly Value[];
  readonly value: Value;
  readonly class?: string;
  /** What the choice does, or why one is not on offer. */
  readonly note?: string;
  nameOf?(value: Value): string;
  isDisabled?(value: Value): boolean;
  onChoose(value: Value): void;
}

/** A labelled row of radio buttons. */
export function Choices<Value>(props: ChoicesProps<Value>): JSX.Element {
  const { label, values, value, note, isDisabled, onChoose } = props;
  const name = useId();
  return (
    <div class={`field ${props.class ?? ""}`}>
      <span>{label}</span>
      <div class="choices" role="radiogroup" aria-label={label} aria-describedby={note && `${name}-note`}>
        {values.map((each) => (
          <label>
            <input
              type="radio"
              name={name}
              checked={each === value}
              disabled={isDisabled?.(each)}
              onChange={() => onChoose(each)}
            />
            <span>{props.nameOf?.(each) ?? capitalised(String(each))}</span>
          </label>
        ))}
      </div>
      {note && <small id={`${name}-note`}>{note}</small>}
    </div>
  );
}

export function OnOff(props: Pick<ChoicesProps<boolean>, "label" | "value" | "note" | "onChoose">): JSX.Element {
  return <Choices {...props} values={[false, true]} nameOf={(isOn) => (isOn ? "On" : "Off")} />;
}
