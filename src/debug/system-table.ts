import type { App } from "../app/app";
import { listsFor } from "../ecs/system";
import { SCHEDULE } from "../sim/schedule";
import { attempt } from "../ui/actions";
import { element, setText } from "../ui/dom";
import { SAMPLES, type Stopwatch } from "./stopwatch";

const GRAPH_HEIGHT = 14;

interface Row {
  readonly name: string;
  readonly element: HTMLElement;
  readonly box: HTMLInputElement;
  readonly solo: HTMLElement;
  readonly time: HTMLElement;
  readonly graph: HTMLCanvasElement;
  readonly count: HTMLElement;
}

/** Each system in run order, with its switch, its cost, and a cursor on the one that runs next. */
export class SystemTable {
  readonly element: HTMLElement;
  private readonly rows: Row[];

  constructor(
    private readonly app: App,
    private readonly stopwatch: Stopwatch,
  ) {
    this.rows = app.systems.list().map(({ name }) => this.createRow(name));
    const headings = ["System", "Solo", "µs", "Graph", "Entities"].map((text) => element("th", { scope: "col" }, text));
    const bodyOf = (rows: Row[]): HTMLElement => element("tbody", {}, ...rows.map((row) => row.element));
    const [sim, presentation] = [this.rows.slice(0, SCHEDULE.length), this.rows.slice(SCHEDULE.length)];
    this.element = element(
      "table",
      { id: "systems" },
      element("thead", {}, element("tr", {}, ...headings)),
      bodyOf(sim),
      bodyOf(presentation),
    );
  }

  refresh(): void {
    const { session, systems } = this.app;
    const soloist = this.soloist();
    const next = this.nextIndex();
    for (const [index, { enabled }] of systems.list().entries()) {
      const { name, element: row, box, solo, time, graph, count } = this.rows[index];
      const samples = enabled ? (this.stopwatch.history.get(name) ?? []) : [];
      const system = SCHEDULE.at(index);
      box.checked = enabled;
      solo.setAttribute("aria-pressed", String(name === soloist));
      row.setAttribute("aria-current", session.clock.isFrozen && index === next ? "step" : "false");
      setText(time, samples.length > 0 ? typicalOf(samples) : "–");
      setText(count, system ? String(new Set(Object.values(listsFor(session.world, system)).flat()).size) : "");
      paintGraph(graph, samples);
    }
  }

  private nextIndex(): number {
    const { world, match } = this.app.session;
    return SCHEDULE.findIndex(({ name }, index) => index >= match.cursor && !world.off.has(name));
  }

  private soloist(): string | undefined {
    const on = SCHEDULE.filter(({ name }) => !this.app.session.world.off.has(name));
    return on.length === 1 ? on[0].name : undefined;
  }

  /** Among the sim's systems only, so that there is still something to see. Pressed again, all come back. */
  private toggleSolo(chosen: string): void {
    const isUndoing = this.soloist() === chosen;
    for (const { name } of SCHEDULE) this.app.systems.setEnabled(name, isUndoing || name === chosen);
  }

  private createRow(name: string): Row {
    const change = (work: () => void): Promise<void> => attempt(work).then(() => this.refresh());
    const box: HTMLInputElement = element("input", {
      type: "checkbox",
      onchange: () => change(() => this.app.systems.setEnabled(name, box.checked)),
    });
    const isSim = SCHEDULE.some((system) => system.name === name);
    const solo = element("button", {
      type: "button",
      hidden: !isSim,
      ariaLabel: `Solo ${name}`,
      onclick: () => change(() => this.toggleSolo(name)),
    });
    const graph = element("canvas", { width: 2 * SAMPLES, height: GRAPH_HEIGHT });
    const [time, count] = [element("td"), element("td")];
    const cells = [
      element("td", {}, element("label", {}, box, name)),
      element("td", {}, solo),
      time,
      element("td", {}, graph),
      count,
    ];
    return { name, element: element("tr", {}, ...cells), box, solo, time, graph, count };
  }
}

/** The mean of the last second or so. */
function typicalOf(samples: readonly number[]): string {
  const recent = samples.slice(-6);
  const mean = recent.reduce((sum, each) => sum + each) / recent.length;
  return mean.toFixed(mean < 100 ? 1 : 0);
}

function paintGraph(canvas: HTMLCanvasElement, samples: readonly number[]): void {
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const highest = Math.max(...samples, 10);
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "#9690ff";
  for (const [index, sample] of samples.entries()) {
    pen.fillRect(
      canvas.width - 2 * (samples.length - index),
      GRAPH_HEIGHT,
      2,
      -1 - ((GRAPH_HEIGHT - 1) * sample) / highest,
    );
  }
}
