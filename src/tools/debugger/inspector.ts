import { componentsOf, type FieldAddress } from "../../ecs/inspect";
import { element, rebuild } from "../../page/ui/dom";
import type { DebuggerContext, Pane } from "./context";
import { describeUsers } from "./explain";
import { FieldRow } from "./field-row";
import { button, nameOfEntity } from "./widgets";

/** A list of ten thousand is no use; any other ball can be clicked. */
const MAX_LISTED = 100;
/** The components that come first, so that they need no scrolling. */
const FIRST: readonly string[] = ["Position", "Velocity"];

/** One entity's components, to read, edit, attach and detach. It knows them only from their declaration. */
export class Inspector implements Pane {
  readonly element: HTMLElement;
  private readonly list = element("select", { ariaLabel: "Entity" });
  private readonly body = element("div", { id: "components" });
  private rows: FieldRow[] = [];

  constructor(
    private readonly context: DebuggerContext,
    private readonly ask: (address: FieldAddress) => Promise<void>,
  ) {
    const { page, state } = context;
    this.list.onchange = (): unknown => context.choose({ selected: Number(this.list.value) });
    const despawn = button(context, "Despawn", () => page.session.act({ type: "despawn", id: state.selected }));
    this.element = element("div", {}, element("div", { className: "line" }, this.list, despawn), this.body);
  }

  refresh(): void {
    const { world } = this.context.page.session;
    const { selected } = this.context.state;
    const ids = [...new Set([...world.query().slice(0, MAX_LISTED), selected])];
    const names = ids.map((id) => nameOfEntity(world, id));
    rebuild(this.list, [names, selected], () =>
      ids.map((id, index) => new Option(names[index], String(id), false, id === selected)),
    );
    const exists = world.exists(selected);
    const components = exists ? componentsOf(world, selected) : {};
    const own = Object.keys(components).sort((a, b) => Number(FIRST.includes(b)) - Number(FIRST.includes(a)));
    rebuild(this.body, [selected, own, this.context.state.chosen], () => {
      this.rows = [];
      return exists ? [...own.map((name) => this.section(selected, name)), this.attacher(selected, own)] : [];
    });
    for (const row of this.rows) row.refresh();
  }

  private section(id: number, component: string): HTMLElement {
    const { context } = this;
    const { page, state } = context;
    const rows = Object.keys(page.session.world.schema[component]).map(
      (field) => new FieldRow(context, { id, component, field }, this.ask),
    );
    this.rows.push(...rows);
    const isPair = Object.keys(page.session.world.schema[component]).join() === "x,y";
    const isChosen = state.chosen === component;
    const heading = button(context, component, () => context.choose({ chosen: isChosen ? undefined : component }));
    const remove = button(
      context,
      "×",
      () => page.session.act({ type: "detach", id, component }),
      `Detach ${component}`,
    );
    const users = isChosen ? [element("p", {}, describeUsers(page.systems.list(), component))] : [];
    heading.title = "Who reads and writes it?";
    return element(
      "div",
      { className: "component" },
      heading,
      element("div", { className: isPair ? "pair" : "" }, ...rows.map((row) => row.element)),
      remove,
      ...users,
    );
  }

  private attacher(id: number, own: readonly string[]): HTMLElement {
    const options = Object.keys(this.context.page.session.world.schema)
      .filter((name) => !own.includes(name))
      .map((name) => new Option(name));
    const list = element("select", { ariaLabel: "Component to attach" }, ...options);
    const attach = (): unknown =>
      this.context.page.session.act({ type: "attach", id, component: list.value, fields: {} });
    return element("div", { className: "line" }, list, button(this.context, "Attach", attach));
  }
}
