import type { JSX } from "preact";
import { explain, type SystemSwitch } from "../../../match/console/console";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import { declaresNoWrites, describeMismatch } from "../words/fit";
import { nameOfEntity } from "../words/names";
import { whatToWatch } from "../words/plain-pong";
import { SystemSource } from "./system-source";
import "./system-card.css";

/** From low to high. Text costs the page less to repaint than a canvas. */
const BARS = "▁▂▃▄▅▆▇";

interface Props {
  readonly context: DebuggerContext;
  readonly system: SystemSwitch;
  /** The system that runs before it. */
  readonly after: string | undefined;
  readonly whyIdle: string | undefined;
  readonly costs: readonly number[];
}

/** All about the system that is chosen: what it does, when, to which entities, and its source. */
export function SystemCard({ context, system, after, whyIdle, costs }: Props): JSX.Element {
  const { page, showTab } = context;
  const { world } = page.session;
  const { name, about, enabled, reads, writes } = system;
  const inSim = world.schedule.find((each) => each.name === name);
  const fits = world.exists(context.selectedId) ? explain(world, context.selectedId, name) : {};
  const note = whyIdle ? `It is idle: ${whyIdle}.` : !enabled && whatToWatch(world, name);
  const inPlaceOf = inSim?.replaces ? `, in place of ${inSim.replaces}` : "";
  const bars = costs.map((cost) => BARS[Math.round((cost / Math.max(...costs, 2)) * (BARS.length - 1))]);
  return (
    <section id="system-card" aria-label="The chosen system">
      <p>
        <b>{name}</b>
        {` ${about}`}
      </p>
      {note && <p class="note-on-system">{note}</p>}
      <ul>
        <li>{`Runs each ${inSim ? "tick" : "frame"}, ${after ? `after ${after}` : "first"}${inPlaceOf}.`}</li>
        {Object.entries<readonly string[]>(inSim?.queries ?? {}).map(([key, terms]) => {
          const query = terms.join(" ");
          const fit = fits[key] ? `; ${nameOfEntity(world, context.selectedId)} ${describeMismatch(fits[key])}` : "";
          return (
            <li>
              {`${key} (${query}): ${world.query(...terms).length} found${fit}.`}{" "}
              <Button aria-label={`Table of ${key}`} onPress={() => showTab("Entities", { query })}>
                Table
              </Button>
            </li>
          );
        })}
        <li>{reads.length > 0 ? `Reads ${reads.join(", ")}.` : "It declares no reads."}</li>
        <li>
          {declaresNoWrites(world, name)
            ? "It declares no writes, so it may change anything."
            : `Writes ${writes.join(", ") || "nothing"}.`}
        </li>
      </ul>
      {bars.length > 0 && <p aria-hidden="true">{`Its cost lately: ${bars.join("")}`}</p>}
      <SystemSource features={page.features} assembly={world.assembly} name={name} />
    </section>
  );
}
