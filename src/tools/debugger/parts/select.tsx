import type { JSX } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  readonly label: string;
  readonly field?: string;
  readonly value: string;
  readonly options: readonly (readonly [value: string, text: string])[];
  onChoose(value: string): unknown;
}

/** A select that stays as it is while it may be open. A browser doesn't say when that is, so it counts from a press to a choice. */
export function Select({ label, field, value, options, onChoose }: Props): JSX.Element {
  const held = useRef<JSX.Element | undefined>(undefined);
  const hold = (): void => {
    held.current = select;
  };
  const release = (): void => {
    held.current = undefined;
  };
  const select = (
    <select
      aria-label={label}
      data-field={field}
      value={value}
      onPointerDown={hold}
      onKeyDown={hold}
      // The key goes down in the open list, where the page doesn't see it.
      onKeyUp={({ key }) => (key === "Escape" || key === "Enter") && release()}
      onBlur={release}
      onChange={(event) => {
        release();
        onChoose(event.currentTarget.value);
      }}
    >
      {options.map(([each, text]) => (
        <option value={each}>{text}</option>
      ))}
    </select>
  );
  // Preact passes over an element that it has already rendered.
  return held.current ?? select;
}
