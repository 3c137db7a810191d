import type { JSX } from "preact";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import { Checklist } from "../parts/checklist";
import { describeWatchpoint } from "../probes/breaks";

interface Props {
  readonly context: DebuggerContext;
}

/** The watchpoints, and the events to stop after. */
export function Breaks({ context: { page, state, choose } }: Props): JSX.Element {
  const { world } = page.session;
  const { watchpoints, breakOn } = state;
  return (
    <>
      <ul>
        {watchpoints.length === 0 && <li class="line">For a watchpoint, click a field under Inspect.</li>}
        {watchpoints.map((watchpoint, at) => {
          const text = describeWatchpoint(world, watchpoint);
          return (
            <li class="line">
              {text}
              <Button
                aria-label={`Remove: ${text}`}
                onPress={() => choose({ watchpoints: watchpoints.toSpliced(at, 1) })}
              >
                ×
              </Button>
            </li>
          );
        })}
      </ul>
      <p>Break after a tick with:</p>
      <Checklist names={world.assembly.eventTypes} checked={breakOn} onChange={(names) => choose({ breakOn: names })} />
    </>
  );
}
