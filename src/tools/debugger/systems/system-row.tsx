import type { JSX } from "preact";
import type { Drag } from "../../../page/ui/court/drag";
import { Button } from "../../../screens/parts/button";
import type { System } from "../../../sim/world";
import type { DebuggerContext } from "../context";
import { useDrag } from "../parts/use-drag";
import { foundBy } from "../probes/found";
import type { Stopwatch } from "../probes/stopwatch";
import { describeFit } from "../words/fit";
import { SwitchCells } from "./switch-cells";
import "./system-row.css";

const WAYS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

interface Props {
  readonly context: DebuggerContext;
  readonly stopwatch: Stopwatch;
  readonly system: System;
  readonly isFolded: boolean;
  readonly isIdle: boolean;
  readonly isMoved: boolean;
  /** Whether time stands still just before it. */
  readonly isNext: boolean;
  /** A class for its part in a drag. */
  readonly dragRole: string | undefined;
  onDrag(): Drag;
  /** Moves it up the list for -1, and down for 1. */
  onNudge(way: number): Promise<void>;
}

/** A sim system, with its handle, its switch, its cost, and how the selected entity fits it. */
export function SystemRow({ context, stopwatch, system, ...row }: Props): JSX.Element {
  const { page, change } = context;
  const { world, match } = page.session;
  const { name, queries } = system;
  // Online, the world on screen is a prediction, which leaves some systems out.
  const isOn = !match.world.off.has(name);
  const fit =
    !row.isFolded && world.exists(context.selectedId) ? describeFit(world, context.selectedId, name) : undefined;
  const count = Object.keys(queries).length > 0 ? foundBy(world, system).length : "–";
  const handle = useDrag<HTMLButtonElement>(() => {
    const drag = row.onDrag();
    const move: Drag["move"] = (to) => {
      // With the focus, it would take the arrows that its player means for the paddle.
      handle.current?.blur();
      drag.move(to);
    };
    return { ...drag, move };
  });

  async function press(event: KeyboardEvent): Promise<void> {
    const focused = event.target as HTMLElement;
    if (!(event.key in WAYS) || !(event.altKey || focused === handle.current)) return;
    event.preventDefault();
    await row.onNudge(WAYS[event.key]);
    // Most browsers drop the focus of an element that moves.
    focused.focus();
    focused.scrollIntoView({ block: "nearest" });
  }

  return (
    <tr
      class={[row.isIdle && "idle", row.isMoved && "moved", row.dragRole].filter(Boolean).join(" ")}
      data-system={name}
      hidden={row.isFolded}
      aria-current={row.isNext ? "step" : "false"}
      onKeyDown={press}
    >
      <SwitchCells context={context} stopwatch={stopwatch} name={name} isOn={isOn}>
        <button
          ref={handle}
          type="button"
          class="handle"
          aria-label={`Move ${name}`}
          aria-keyshortcuts="ArrowUp ArrowDown"
          title={`${row.isMoved ? "Out of its usual place. " : ""}Drag to move it, or press ↑ and ↓.`}
          data-arrows
        />
      </SwitchCells>
      <td>{row.isIdle ? "idle" : count}</td>
      <td class={fit?.startsWith("✓") ? "fit matches" : "fit"} title={fit}>
        {row.isMoved && <mark>moved</mark>}
        {system.replaces && <mark>{`for ${system.replaces}`}</mark>}
        {fit}
      </td>
      <td>
        <Button
          aria-label={`Solo ${name}`}
          aria-pressed={name === page.systems.soloist}
          onPress={() => change(() => page.systems.solo(name))}
        />
      </td>
    </tr>
  );
}
