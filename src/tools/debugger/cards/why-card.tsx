import { dequal } from "dequal/lite";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext, Followed, Watchpoint } from "../context";
import type { LastWrite } from "../probes/last-write";
import { nameOfField } from "../words/names";
import { describeChange } from "../words/values";
import { Calls } from "./calls";
import "./why-card.css";

interface Props {
  readonly context: DebuggerContext;
  readonly asked: Followed;
  readonly lastWrite: LastWrite;
}

/** The last change to one field, with the ways to it and to the changes around it. */
export function WhyCard({ context, asked, lastWrite }: Props): JSX.Element {
  const { page, state, choose, change, showTab } = context;
  const { world } = page.session;
  const { write } = lastWrite;
  const passed = useRef<HTMLInputElement>(null);
  const none = write === null ? "Nothing has changed it since the match began." : "…";
  const pin = (): unknown => state.pins.some((each) => dequal(each, asked)) || choose({ pins: [...state.pins, asked] });

  function watch(when: Watchpoint["when"]): void {
    const value = when === "passes" ? Number(passed.current?.valueAsNumber) : 0;
    if (Number.isNaN(value)) throw new Error("Give the value to pass as a number.");
    showTab("Breaks", { watchpoints: [...state.watchpoints, { ...asked, when, value }] });
  }
  const watcher = (when: Watchpoint["when"]): JSX.Element => (
    <Button aria-label={`Break when it ${when}`} onPress={() => watch(when)}>
      {when}
    </Button>
  );

  return (
    <section id="why" class="card" aria-label="The field's last change">
      <div class="line">
        <b>{nameOfField(world, asked)}</b>
        <Button aria-label="Close this field" onPress={() => choose({ asked: undefined })}>
          ×
        </Button>
      </div>
      <p id="why-answer" role="status">
        {write ? `${write.system}, tick ${write.tick}: ${describeChange(world, { ...asked, ...write })}` : none}
      </p>
      {write && lastWrite.assignments.length > 0 && (
        <Calls
          key={write.place.join()}
          context={context}
          assignments={lastWrite.assignments}
          onBreak={(index) => change(() => lastWrite.breakAt(index))}
        />
      )}
      <div class="line ways">
        <Button onPress={() => change(() => lastWrite.move("earlier"))}>◂ Earlier</Button>
        <Button disabled={!write} onPress={() => change(() => lastWrite.goThere())}>
          Go there
        </Button>
        <Button onPress={() => change(() => lastWrite.move("later"))}>Later ▸</Button>
        <Button onPress={pin}>Plot</Button>
      </div>
      <div class="line">
        Break if it
        {watcher("changes")}
        {watcher("passes")}
        <input ref={passed} type="number" step="any" defaultValue="0" aria-label="The value to pass" />
        {watcher("is not finite")}
      </div>
    </section>
  );
}
