import type { System } from "../sim/world";
import { element, setText } from "../ui/dom";
import { entitiesOfChoice } from "./access";
import type { Desk, Pane } from "./state";
import type { Stopwatch } from "./stopwatch";
import { button, setAttribute } from "./widgets";

/** From low to high. Text costs the page less to repaint than a canvas for each row. */
const BARS = "▁▂▃▄▅▆▇";

/** Each system in run order, with its switch, its cost, and a cursor on the one that runs next. */
export class SystemTable implements Pane {
  readonly element: HTMLElement;
  private readonly boxes = new Map<string, HTMLInputElement>();
  private readonly times = new Map<string, HTMLElement>();
  private readonly simRows: { row: HTMLElement; solo: HTMLElement; graph: HTMLElement; count: HTMLElement }[];

  constructor(
    private readonly desk: Desk,
    private readonly stopwatch: Stopwatch,
  ) {
    this.simRows = this.schedule.map(({ name }) => {
      const solo = button(desk, "", () => this.toggleSolo(name), `Solo ${name}`);
      const [graph, count] = [element("td", { className: "graph", ariaHidden: "true" }), element("td")];
      return {
        row: element("tr", {}, ...this.cellsFor(name), graph, count, element("td", {}, solo)),
        solo,
        graph,
        count,
      };
    });
    const presenters = desk.app.systems.list().slice(this.schedule.length);
    const headings = ["Each tick", "µs", "Lately", "Entities", "Solo"].map((text) =>
      element("th", { scope: "col" }, text),
    );
    const head = element("thead", {}, element("tr", {}, ...headings));
    const eachTick = element("table", {}, head, element("tbody", {}, ...this.simRows.map(({ row }) => row)));
    const rows = presenters.map(({ name }) => element("tr", {}, ...this.cellsFor(name)));
    const eachFrame = element("table", { id: "presenters", ariaLabel: "Each frame" }, element("tbody", {}, ...rows));
    this.element = element("div", { id: "systems" }, eachTick, eachFrame);
  }

  refresh(): void {
    const { session, systems } = this.desk.app;
    const { world, match, clock } = session;
    const off = systems.listOff();
    for (const [name, box] of this.boxes) box.checked = !off.includes(name);
    for (const [name, time] of this.times) setText(time, off.includes(name) ? "–" : this.stopwatch.describe(name));
    const next = this.schedule.findIndex(({ name }, index) => index >= match.cursor && !off.includes(name));
    const soloist = this.soloist();
    for (const [index, { row, solo, graph, count }] of this.simRows.entries()) {
      const { name } = this.schedule[index];
      const samples = this.stopwatch.history.get(name) ?? [];
      const highest = Math.max(...samples, 2);
      setAttribute(solo, "aria-pressed", name === soloist);
      setAttribute(row, "aria-current", clock.isFrozen && index === next ? "step" : "false");
      setText(count, String(entitiesOfChoice(world, name).length));
      setText(graph, samples.map((sample) => BARS[Math.round((sample / highest) * (BARS.length - 1))]).join(""));
    }
  }

  private get schedule(): readonly System[] {
    return this.desk.app.session.world.game.schedule;
  }

  private cellsFor(name: string): HTMLElement[] {
    const { desk } = this;
    const [box, time] = [element("input", { type: "checkbox" }), element("td")];
    box.onchange = (): unknown => desk.change(() => desk.app.systems.setEnabled(name, box.checked));
    this.boxes.set(name, box);
    this.times.set(name, time);
    return [element("td", {}, element("label", {}, box, element("span", {}, name))), time];
  }

  private soloist(): string | undefined {
    const on = this.schedule.filter(({ name }) => !this.desk.app.session.world.off.has(name));
    return on.length === 1 ? on[0].name : undefined;
  }

  /** Among the sim's systems only, so that there is still something to see. Pressed again, all come back. */
  private toggleSolo(chosen: string): void {
    const isUndoing = this.soloist() === chosen;
    for (const { name } of this.schedule) this.desk.app.systems.setEnabled(name, isUndoing || name === chosen);
  }
}
