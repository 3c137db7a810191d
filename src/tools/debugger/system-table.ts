import { element, setAttribute, setShown, setText } from "../../page/ui/dom";
import type { System } from "../../sim/world";
import type { DebuggerContext, Pane } from "./context";
import { describeFit, entitiesOfChoice, isIdle } from "./explain";
import type { Stopwatch } from "./stopwatch";
import { SystemCard } from "./system-card";
import { button, nameOfEntity } from "./widgets";

/** Each system in run order, with its switch, its cost, how the selected entity fits it, and a cursor on the one that runs next. */
export class SystemTable implements Pane {
  readonly element: HTMLElement;
  private readonly boxes = new Map<string, HTMLInputElement>();
  private readonly times = new Map<string, HTMLElement>();
  private readonly askers = new Map<string, HTMLElement>();
  private readonly selected = element("th", { scope: "col", className: "fit" });
  private readonly card: SystemCard;
  private readonly idleToggle: HTMLElement;
  /** A system that has had work stays in view, so that the rows don't come and go. */
  private readonly busy = new Set<string>();
  private readonly simRows: { row: HTMLElement; solo: HTMLElement; fit: HTMLElement; count: HTMLElement }[];

  constructor(
    private readonly context: DebuggerContext,
    private readonly stopwatch: Stopwatch,
  ) {
    this.simRows = this.schedule.map(({ name }) => {
      const solo = button(context, "", () => this.toggleSolo(name), `Solo ${name}`);
      const [fit, count] = [element("td", { className: "fit" }), element("td")];
      return { row: element("tr", {}, ...this.cellsFor(name), count, fit, element("td", {}, solo)), solo, fit, count };
    });
    const presenters = context.page.systems.list().slice(this.schedule.length);
    const heading = (text: string): HTMLElement => element("th", { scope: "col" }, text);
    const head = element(
      "thead",
      {},
      element("tr", {}, ...["Each tick", "µs", "Finds"].map(heading), this.selected, heading("Solo")),
    );
    const eachTick = element("table", {}, head, element("tbody", {}, ...this.simRows.map(({ row }) => row)));
    const rows = presenters.map(({ name }) => element("tr", {}, ...this.cellsFor(name)));
    const eachFrame = element("table", { id: "presenters", ariaLabel: "Each frame" }, element("tbody", {}, ...rows));
    this.card = new SystemCard(context, stopwatch);
    this.idleToggle = button(context, "", () => context.choose({ showsIdle: !context.state.showsIdle }));
    this.idleToggle.id = "idle-systems";
    this.element = element("div", { id: "systems" }, eachTick, this.idleToggle, eachFrame, this.card.element);
  }

  refresh(): void {
    const { session, systems } = this.context.page;
    const { world, match, clock } = session;
    const { selected, chosen, showsIdle } = this.context.state;
    const off = systems.listOff();
    for (const [name, box] of this.boxes) box.checked = !off.includes(name);
    for (const [name, time] of this.times) setText(time, off.includes(name) ? "–" : this.stopwatch.describe(name));
    const soloist = this.soloist();
    this.noteBusy();
    const stops = this.schedule.filter(({ name }) => !off.includes(name) && !this.isFolded(name));
    const next = stops.find((system) => this.schedule.indexOf(system) >= match.cursor) ?? stops[0];
    const idleCount = this.schedule.length - this.busy.size;
    setShown(this.idleToggle, idleCount > 0);
    setText(
      this.idleToggle,
      `${showsIdle ? "Hide" : "Show"} ${idleCount} idle ${idleCount === 1 ? "system" : "systems"}`,
    );
    for (const [index, { row, solo, fit, count }] of this.simRows.entries()) {
      const { name, queries } = this.schedule[index];
      setAttribute(solo, "aria-pressed", name === soloist);
      setAttribute(row, "aria-current", clock.isFrozen && name === next?.name ? "step" : "false");
      setShown(row, !this.isFolded(name));
      setText(count, Object.keys(queries).length > 0 ? String(entitiesOfChoice(world, name).length) : "–");
      setText(fit, world.exists(selected) ? describeFit(world, selected, name) : "");
      fit.title = fit.textContent ?? "";
      fit.classList.toggle("matches", fit.title.startsWith("✓"));
    }
    for (const [name, asker] of this.askers) setAttribute(asker, "aria-expanded", name === chosen);
    setText(this.selected, nameOfEntity(world, selected));
    this.card.refresh();
  }

  /** Runs the next system that is listed, and the folded ones on the way to it. */
  step(): void {
    const { session } = this.context.page;
    this.noteBusy();
    for (const _ of this.schedule) {
      const { system, changes } = session.stepSystem();
      if (!this.isFolded(system) || changes.length > 0 || session.scene.hasEnded) return;
    }
  }

  private noteBusy(): void {
    for (const system of this.schedule)
      if (!isIdle(this.context.page.session.world, system)) this.busy.add(system.name);
  }

  private isFolded(name: string): boolean {
    const { showsIdle, chosen } = this.context.state;
    return !showsIdle && !this.busy.has(name) && name !== chosen;
  }

  private get schedule(): readonly System[] {
    return this.context.page.session.world.assembly.schedule;
  }

  private cellsFor(name: string): HTMLElement[] {
    const { context } = this;
    const [box, time] = [element("input", { type: "checkbox", ariaLabel: name }), element("td")];
    box.onchange = (): unknown => context.change(() => context.page.systems.setEnabled(name, box.checked));
    this.boxes.set(name, box);
    this.times.set(name, time);
    const toggleChosen = (): unknown => context.choose({ chosen: context.state.chosen === name ? undefined : name });
    const asker = button(context, name, toggleChosen, `Explain ${name}`);
    this.askers.set(name, asker);
    return [element("td", {}, element("div", { className: "switch" }, box, asker)), time];
  }

  private soloist(): string | undefined {
    const on = this.schedule.filter(({ name }) => !this.context.page.session.world.off.has(name));
    return on.length === 1 ? on[0].name : undefined;
  }

  /** Among the sim's systems only, so that there is still something to see. Pressed again, all come back. */
  private toggleSolo(chosen: string): void {
    const isUndoing = this.soloist() === chosen;
    for (const { name } of this.schedule) this.context.page.systems.setEnabled(name, isUndoing || name === chosen);
  }
}
