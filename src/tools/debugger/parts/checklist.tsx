import type { JSX } from "preact";
import "./checklist.css";

interface Props {
  readonly names: readonly string[];
  readonly checked: readonly string[];
  onChange(checked: string[]): void;
}

export function Checklist({ names, checked, onChange }: Props): JSX.Element {
  const toggle = (name: string): void =>
    onChange(checked.includes(name) ? checked.filter((each) => each !== name) : [...checked, name]);
  return (
    <div class="checklist">
      {names.map((name) => (
        <label key={name}>
          <input type="checkbox" checked={checked.includes(name)} onChange={() => toggle(name)} />
          {name}
        </label>
      ))}
    </div>
  );
}
