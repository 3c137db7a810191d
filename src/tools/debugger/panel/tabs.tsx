import type { JSX } from "preact";
import { Button } from "../../../screens/parts/button";
import { type DebuggerContext, GHOSTS, TABS } from "../context";
import { OVERLAYS } from "../court/overlays";
import { Entities } from "../entities/entities";
import { Events } from "../events/events";
import { Inspector } from "../inspector/inspector";
import { Checklist } from "../parts/checklist";
import type { EventLog } from "../probes/event-log";
import type { Scan } from "../probes/scan";
import { Breaks } from "./breaks";
import "./tabs.css";

interface Props {
  readonly context: DebuggerContext;
  readonly events: Scan<EventLog>;
}

export function Tabs({ context, events }: Props): JSX.Element {
  const { state, choose, showTab } = context;
  return (
    <>
      <div id="tabs" class="line">
        {TABS.map((tab) => (
          <Button aria-pressed={tab === state.tab} onPress={() => showTab(tab)}>
            {tab}
          </Button>
        ))}
      </div>
      <div id="pane" data-tab={state.tab}>
        {state.tab === "Inspect" && <Inspector context={context} />}
        {state.tab === "Entities" && <Entities context={context} />}
        {state.tab === "Events" && <Events context={context} scan={events} />}
        {state.tab === "Overlays" && (
          <Checklist
            names={[GHOSTS, ...Object.keys(OVERLAYS)]}
            checked={state.overlays}
            onChange={(overlays) => choose({ overlays })}
          />
        )}
        {state.tab === "Breaks" && <Breaks context={context} />}
      </div>
    </>
  );
}
