import type { World } from "../sim/world";
import { element, setText } from "../ui/dom";
import type { Desk, Pane } from "./state";
import { button, setAttribute } from "./widgets";

/** Who touches what: every system against every component, from the systems' own declarations. */
export class AccessTable implements Pane {
  readonly element: HTMLElement;
  private readonly summary = element("p", { id: "access-summary", role: "status" });
  private readonly choosers = new Map<string, HTMLElement>();

  constructor(private readonly desk: Desk) {
    const systems = desk.app.systems.list();
    const head = element("tr", {}, element("td"), ...systems.map(({ name }) => this.heading(name, "col")));
    const rows = Object.keys(desk.app.session.world.schema).map((component) => {
      const cells = systems.map(({ reads, writes }) => {
        const mark = writes.includes(component) ? "W" : reads.includes(component) ? "r" : "";
        return element("td", { className: mark }, mark);
      });
      return element("tr", {}, this.heading(component, "row"), ...cells);
    });
    const table = element("table", { id: "access" }, element("thead", {}, head), element("tbody", {}, ...rows));
    this.element = element("div", {}, this.summary, table);
  }

  refresh(): void {
    const { chosen } = this.desk.state;
    for (const [name, chooser] of this.choosers) setAttribute(chooser, "aria-pressed", name === chosen);
    setText(this.summary, this.describe(chosen));
  }

  private describe(chosen: string | undefined): string {
    if (!chosen) return "r reads, W writes. Choose a system or a component.";
    const systems = this.desk.app.systems.list();
    const list = (names: string[]): string => names.join(", ") || "nothing";
    const system = systems.find(({ name }) => name === chosen);
    if (system) return `${chosen} reads ${list(system.reads)}, and writes ${list(system.writes)}.`;
    const users = (use: "reads" | "writes"): string =>
      list(systems.filter((each) => each[use].includes(chosen)).map(({ name }) => name));
    return `${chosen} is read by ${users("reads")}, and written by ${users("writes")}.`;
  }

  private heading(name: string, scope: string): HTMLElement {
    const { state } = this.desk;
    const chooser = button(this.desk, "", () => {
      state.chosen = state.chosen === name ? undefined : name;
    });
    chooser.append(element("span", {}, name));
    this.choosers.set(name, chooser);
    return element("th", { scope }, chooser);
  }
}

/** The entities that a system's queries find, or that have a component. */
export function entitiesOfChoice(world: World, chosen: string | undefined): readonly number[] {
  const system = world.game.schedule.find(({ name }) => name === chosen);
  if (system) return [...new Set(Object.values(world.listsFor(system)).flat())];
  const component = chosen === "render" ? "Look" : (chosen ?? "");
  return component in world.schema ? world.query(component) : [];
}
