import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Drag } from "../../../page/ui/court/drag";
import { Button } from "../../../screens/parts/button";
import { type DebuggerContext, isFolded } from "../context";
import type { Stopwatch } from "../probes/stopwatch";
import { nameOfRef } from "../words/names";
import { whyIdle } from "../words/plain-pong";
import { SwitchCells } from "./switch-cells";
import { SystemCard } from "./system-card";
import { SystemRow } from "./system-row";
import "./system-list.css";

interface Props {
  readonly context: DebuggerContext;
  readonly stopwatch: Stopwatch;
  /** The features' systems that have nothing to do. */
  readonly idle: readonly string[];
}

/** Each system in run order, and the card of the one that is chosen. */
export function SystemList({ context, stopwatch, idle }: Props): JSX.Element {
  const { page, state, choose, change } = context;
  const { world, match, clock } = page.session;
  const body = useRef<HTMLTableSectionElement>(null);
  /** The system that is being dragged, and the one whose place it would take. */
  const [dragged, setDragged] = useState<{ name: string; target: string }>();
  const [news, setNews] = useState<string>();
  const all = page.systems.list();
  const names = world.schedule.map(({ name }) => name);
  const listed = names.filter((name) => !isFolded(state, idle, name));
  const stops = listed.filter((name) => !match.world.off.has(name));
  const next = stops.find((name) => names.indexOf(name) >= match.cursor) ?? stops[0];
  const moved = page.systems.listMoved();
  const reasonFor = (name: string): string | undefined =>
    idle.includes(name) ? "no entity has its feature's components" : whyIdle(world, name);

  function move(name: string, target: string | undefined): void {
    const order = page.session.world.schedule.map((system) => system.name);
    if (!target || target === name) return;
    const [from, to] = [order.indexOf(name), order.indexOf(target)];
    page.systems.reorder(order.toSpliced(from, 1).toSpliced(to, 0, name));
    const place = `${listed.indexOf(target) + 1} of ${listed.length}`;
    setNews(`${name} now runs ${to < from ? "before" : "after"} ${target}: ${place}.`);
  }

  function drag(name: string): Drag {
    let target = name;
    return {
      move({ clientY }): void {
        const rows = [...(body.current?.rows ?? [])].filter((row) => !row.hidden);
        const row = rows.find((each) => clientY < each.getBoundingClientRect().bottom) ?? rows[rows.length - 1];
        row.scrollIntoView({ block: "nearest" });
        target = row.dataset.system ?? name;
        setDragged({ name, target });
      },
      drop(): void {
        setDragged(undefined);
        change(() => move(name, target));
      },
      cancel: () => setDragged(undefined),
    };
  }

  function dragRoleOf(name: string): string | undefined {
    if (name === dragged?.name) return "dragged";
    if (name !== dragged?.target) return undefined;
    return names.indexOf(name) < names.indexOf(dragged.name) ? "lands-above" : "lands-below";
  }

  return (
    <div id="systems">
      <table>
        <thead>
          <tr>
            <th scope="col">Each tick</th>
            <th scope="col">µs</th>
            <th scope="col">Finds</th>
            <th scope="col" class="fit">
              {nameOfRef(world, state.selected)}
            </th>
            <th scope="col">Solo</th>
          </tr>
        </thead>
        <tbody ref={body}>
          {world.schedule.map((system) => {
            const { name } = system;
            return (
              <SystemRow
                key={name}
                context={context}
                stopwatch={stopwatch}
                system={system}
                isFolded={!listed.includes(name)}
                isIdle={reasonFor(name) !== undefined}
                isMoved={moved.includes(name)}
                isNext={clock.isFrozen && name === next}
                dragRole={dragRoleOf(name)}
                onDrag={() => drag(name)}
                onNudge={(way) => change(() => move(name, listed[listed.indexOf(name) + way]))}
              />
            );
          })}
        </tbody>
      </table>
      <p id="system-moved" class="unseen" role="status">
        {news}
      </p>
      <Button id="idle-systems" hidden={idle.length === 0} onPress={() => choose({ showsIdle: !state.showsIdle })}>
        {`${state.showsIdle ? "Hide" : "Show"} ${idle.length} idle ${idle.length === 1 ? "system" : "systems"}`}
      </Button>
      <table id="presenters" aria-label="Each frame">
        <tbody>
          {all.slice(names.length).map(({ name, enabled }) => (
            <tr>
              <SwitchCells context={context} stopwatch={stopwatch} name={name} isOn={enabled} />
            </tr>
          ))}
        </tbody>
      </table>
      {all.map(
        (system, at) =>
          system.name === state.chosen && (
            <SystemCard
              key={system.name}
              context={context}
              system={system}
              after={all[at - 1]?.name}
              whyIdle={reasonFor(system.name)}
              costs={stopwatch.history.get(system.name) ?? []}
            />
          ),
      )}
    </div>
  );
}
