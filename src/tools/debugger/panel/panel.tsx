import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import { hashWorld } from "../../../match/hash";
import type { DescribedStep } from "../../../match/history/step-system";
import { isCrowded } from "../../../page/frame";
import { Button } from "../../../screens/parts/button";
import { ChangeList } from "../cards/change-list";
import { WhyCard } from "../cards/why-card";
import type { DebuggerContext, ToolNeeds } from "../context";
import type { EventLog } from "../probes/event-log";
import type { LastWrite } from "../probes/last-write";
import type { Scan } from "../probes/scan";
import type { Stopwatch } from "../probes/stopwatch";
import { SystemList } from "../systems/system-list";
import { Tabs } from "./tabs";
import "./panel.css";

interface Props {
  readonly context: DebuggerContext;
  readonly stopwatch: Stopwatch;
  readonly lastWrite: LastWrite;
  readonly events: Scan<EventLog>;
  /** The features' systems that have nothing to do. */
  readonly idle: readonly string[];
  readonly hint: string | undefined;
  /** Why time has stopped here, if a break has stopped it. */
  readonly stop: string | undefined;
  /** The step of one system that led to this moment, if one did. */
  readonly step: DescribedStep | undefined;
  /** Once it has been fetched. */
  readonly editor: HTMLElement | undefined;
  onStepTick(): unknown;
  onStepSystem(): unknown;
  onCode(): unknown;
  onClose(): unknown;
}

/** All that is docked beside the court. */
export function Panel({
  context,
  stopwatch,
  lastWrite,
  events,
  idle,
  hint,
  stop,
  step,
  editor,
  ...on
}: Props): JSX.Element {
  const { page, state, change } = context;
  const isCoding = state.isCoding && editor !== undefined;
  const holdEditor = useCallback((holder: HTMLElement | null) => void (editor && holder?.append(editor)), [editor]);
  return (
    <aside id="debugger" class="dock" aria-label="Debugger" hidden={!state.isOpen}>
      <div id="debugger-header">
        <div class="line">
          <Button onPress={() => change(on.onStepTick)}>Step tick</Button>
          <Button onPress={() => change(on.onStepSystem)}>Step system</Button>
          {page.session.clock.isFrozen && !page.session.allows("rewind") && (
            // The timeline, which has Play, is not there.
            <Button onPress={() => change(() => page.session.resume())}>Resume</Button>
          )}
          <Button aria-pressed={isCoding} onPress={on.onCode}>
            Code
          </Button>
          <Button onPress={on.onClose}>Close</Button>
        </div>
        <p id="debugger-status">{statusOf(page)}</p>
      </div>
      <div id="debugger-body" hidden={isCoding}>
        {!isCoding && <SystemList context={context} stopwatch={stopwatch} idle={idle} />}
        {!isCoding && <Tabs context={context} events={events} />}
      </div>
      <div class="holder" ref={holdEditor} hidden={!isCoding} />
      <p id="no-effect" class="card" role="status">
        {stop ?? (!isCoding && hint)}
      </p>
      <div id="changes" class="card">
        {step && <ChangeList world={page.session.world} step={step} selected={context.selectedId} />}
      </div>
      {state.asked && <WhyCard context={context} asked={state.asked} lastWrite={lastWrite} />}
    </aside>
  );
}

function statusOf({ session }: ToolNeeds): string {
  const { world, match, scene, isPaused } = session;
  // Hashing a crowd takes much of a frame, so that waits for a pause.
  const hash = isPaused || scene.hasEnded || !isCrowded(scene.frame) ? hashWorld(world) : "pause for the hash";
  const history = session.allows("edit") ? `${(match.historyBytes / 1e6).toFixed(1)} MB` : "online, read-only";
  return `${match.cursor > 0 ? "in " : ""}tick ${world.tick} · ${hash} · ${history}`;
}
