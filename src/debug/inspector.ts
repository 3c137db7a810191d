import type { Field } from "../ecs/fields";
import { componentsOf, type FieldAddress, readerOf } from "../ecs/inspect";
import type { Action } from "../match/actions";
import { clamp } from "../sim/court";
import { element } from "../ui/dom";
import type { Desk, Pane } from "./state";
import { brief, button, nameOfEntity, onDrag, rebuild } from "./widgets";

/** A list of ten thousand is no use; any other ball can be clicked. */
const MOST_LISTED = 100;
/** These come first, so that they need no scrolling. */
const FIRST: readonly string[] = ["Position", "Velocity"];

/** One entity's components, to read, edit, attach and detach. It knows them only from their declaration. */
export class Inspector implements Pane {
  readonly element: HTMLElement;
  private readonly list = element("select", { ariaLabel: "Entity" });
  private readonly body = element("div", { id: "components" });
  private inputs: [FieldAddress, HTMLInputElement][] = [];

  constructor(
    private readonly desk: Desk,
    private readonly ask: (address: FieldAddress) => Promise<void>,
  ) {
    const { app, state } = desk;
    this.list.onchange = (): unknown => desk.change(() => Object.assign(state, { selected: Number(this.list.value) }));
    const despawn = button(desk, "Despawn", () => app.session.act({ type: "despawn", id: state.selected }));
    this.element = element("div", {}, element("div", { className: "line" }, this.list, despawn), this.body);
  }

  refresh(): void {
    const { world } = this.desk.app.session;
    const { selected } = this.desk.state;
    const ids = [...new Set([...world.query().slice(0, MOST_LISTED), selected])];
    const names = ids.map((id) => nameOfEntity(world, id));
    rebuild(this.list, [names, selected], () =>
      ids.map((id, index) => new Option(names[index], String(id), false, id === selected)),
    );
    const exists = world.exists(selected);
    const components = exists ? componentsOf(world, selected) : {};
    const own = Object.keys(components).sort((a, b) => Number(FIRST.includes(b)) - Number(FIRST.includes(a)));
    rebuild(this.body, [selected, own], () => {
      this.inputs = [];
      return exists ? [...own.map((name) => this.section(selected, name)), this.attacher(selected, own)] : [];
    });
    for (const [{ component, field }, input] of this.inputs) {
      const text = brief(components[component][field]);
      // What is being typed must not be overwritten.
      if (input.value !== text && !input.dataset.typing) input.value = text;
    }
  }

  private section(id: number, component: string): HTMLElement {
    const { desk } = this;
    const detach = (): unknown => desk.app.session.act({ type: "detach", id, component });
    const fields = Object.entries(desk.app.session.world.schema[component]).map(([field, declared]) =>
      this.field({ id, component, field }, declared),
    );
    const heading = element("b", {}, component);
    const remove = button(desk, "×", detach, `Detach ${component}`);
    return element("div", { className: "component" }, heading, element("div", {}, ...fields), remove);
  }

  private field(address: FieldAddress, { editable, whole, min, max, unit, names }: Field): HTMLElement {
    const { desk } = this;
    const { session } = desk.app;
    const { id, component, field } = address;
    const label = `${component}.${field}`;
    const editTo = (value: number): Action & { type: "edit" } => ({
      type: "edit",
      id,
      component,
      fields: { [field]: value },
    });
    const read = (): number => readerOf(session.world, address)() ?? 0;
    const step = whole ? 1 : Math.min((max - min) / 200, unit === "units/s" ? 4 : 1);
    const nudge = (from: number, steps: number): Promise<void> =>
      desk.change(() => session.drag(editTo(clamp(from + Math.round(steps) * step, min, max))));

    const title = names?.map((name, index) => `${min + index} ${name}`).join(", ") ?? unit;
    const input = element("input", { ariaLabel: label, readOnly: !editable, title });
    input.dataset.field = label;
    input.onclick = (): unknown => !session.remote && desk.change(() => this.ask(address));
    input.oninput = (): unknown => Object.assign(input.dataset, { typing: "1" });
    input.onblur = (): unknown => delete input.dataset.typing;
    input.onchange = (): void => {
      const text = input.value.trim();
      // Text that is no number goes on as it is, so that the error can quote it.
      const value = text === "" || Number.isNaN(Number(text)) ? (text as never) : Number(text);
      delete input.dataset.typing;
      desk.change(() => session.act(editTo(value)));
    };
    input.onkeydown = (event): void => {
      const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!way || !editable) return;
      event.preventDefault();
      nudge(read(), way * (event.shiftKey ? 10 : 1));
    };
    const name = button(desk, field, () => this.ask(address), `Why ${label}?`);
    name.title = editable ? "Click for its last change. Drag to edit." : "Click for its last change.";
    onDrag(name, (press) => {
      const from = read();
      return editable ? (move): unknown => nudge(from, move.clientX - press.clientX) : undefined;
    });
    this.inputs.push([address, input]);
    return element("span", { className: field.length > 6 ? "long-name" : "" }, name, input);
  }

  private attacher(id: number, own: readonly string[]): HTMLElement {
    const options = Object.keys(this.desk.app.session.world.schema)
      .filter((name) => !own.includes(name))
      .map((name) => new Option(name));
    const list = element("select", { ariaLabel: "Component to attach" }, ...options);
    const attach = (): unknown => this.desk.app.session.act({ type: "attach", id, component: list.value, fields: {} });
    return element("div", { className: "line" }, list, button(this.desk, "Attach", attach));
  }
}
