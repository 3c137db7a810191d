import type { ComponentChildren, JSX } from "preact";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import type { Stopwatch } from "../probes/stopwatch";

interface Props {
  readonly context: DebuggerContext;
  readonly stopwatch: Stopwatch;
  readonly name: string;
  readonly isOn: boolean;
  /** What comes before the switch. */
  readonly children?: ComponentChildren;
}

/** A system's switch, its name and its cost. */
export function SwitchCells({ context, stopwatch, name, isOn, children }: Props): JSX.Element {
  const { page, state, choose, change } = context;
  const isChosen = state.chosen === name;
  return (
    <>
      <td>
        <div class="switch">
          {children}
          <input
            type="checkbox"
            aria-label={name}
            checked={isOn}
            onChange={({ currentTarget: { checked } }) => change(() => page.systems.setEnabled(name, checked))}
          />
          <Button
            aria-label={`Explain ${name}`}
            aria-expanded={isChosen}
            onPress={() => choose({ chosen: isChosen ? undefined : name })}
          >
            {name}
          </Button>
        </div>
      </td>
      <td>{isOn ? stopwatch.describe(name) : "–"}</td>
    </>
  );
}
