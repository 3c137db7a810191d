import type { Field } from "../../ecs/fields";
import { type FieldAddress, readerOf } from "../../ecs/inspect";
import { inkOf } from "../../kit/colour";
import type { Action } from "../../match/actions";
import { isComposing } from "../../page/controls/shortcut";
import type { Point } from "../../page/ui/court/drag";
import { onDrag } from "../../page/ui/court/drag";
import { element, setText } from "../../page/ui/dom";
import { clamp } from "../../sim/court";
import type { DebuggerContext, Pane } from "./context";
import { choicesOf, meaningOf } from "./explain";
import { numberIn } from "./typed-number";
import { brief, button } from "./widgets";

/** One field in the inspector: its name, which asks why, and its value, which can be typed, chosen, nudged or dragged. */
export class FieldRow implements Pane {
  readonly element: HTMLElement;
  private readonly input: HTMLInputElement | HTMLSelectElement;
  private readonly meaning = element("small");
  private readonly field: Field;
  private isTyping = false;

  constructor(
    private readonly context: DebuggerContext,
    private readonly address: FieldAddress,
    ask: (address: FieldAddress) => Promise<void>,
  ) {
    const { session } = context.page;
    const label = `${address.component}.${address.field}`;
    this.field = session.world.schema[address.component][address.field];
    const { editable, min } = this.field;
    const choices = editable ? choicesOf(this.field) : undefined;
    this.input = choices
      ? element("select", { ariaLabel: label }, ...choices.map((name, at) => new Option(name, String(min + at))))
      : element("input", { ariaLabel: label, readOnly: !editable });
    const { input } = this;
    input.dataset.field = label;
    input.oninput = (): void => {
      this.isTyping = true;
    };
    input.onchange = (): void => this.commit();
    input.onblur = (): void => this.commit();
    if (!choices) {
      input.onclick = (): unknown => session.allows("rewind") && context.change(() => ask(address));
      input.onkeydown = (event): void => this.press(event);
    }
    const name = button(context, address.field, () => ask(address), `Why ${label}?`);
    name.title = editable ? "Click for its last change. Drag to edit." : "Click for its last change.";
    onDrag(name, (press) => {
      const from = this.value;
      const move = ({ clientX }: Point): unknown => this.nudge(from, clientX - press.clientX);
      return editable ? { move, cancel: () => this.nudge(from, 0) } : undefined;
    });
    this.element = element("span", {}, name, input, this.meaning);
  }

  refresh(): void {
    const { world, isPaused } = this.context.page.session;
    // Writing to it would lose the caret, the selection, or what has been typed.
    if (this.isTyping || (!isPaused && this.input === document.activeElement)) return;
    const word = this.field.editable ? undefined : choicesOf(this.field)?.[this.value - this.field.min];
    const text = word ?? brief(this.value);
    if (this.input.value !== text) this.input.value = text;
    if (this.input instanceof HTMLSelectElement && this.input.selectedIndex < 0 && this.field.or)
      this.input.add(new Option(inkOf(this.value), text, false, true));
    setText(this.meaning, meaningOf(world, this.field, this.value));
  }

  private get value(): number {
    return readerOf(this.context.page.session.world, this.address)() ?? 0;
  }

  private editTo(value: number): Action & { type: "edit" } {
    const { id, component, field } = this.address;
    return { type: "edit", id, component, fields: { [field]: value } };
  }

  private commit(): void {
    if (!this.isTyping) return;
    this.isTyping = false;
    const edit = this.editTo(numberIn(this.input.value) as number);
    this.context.change(() => this.context.page.session.act(edit));
  }

  private press(event: KeyboardEvent): void {
    const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (isComposing(event) || !this.field.editable) return;
    if (event.key === "Enter") this.commit();
    if (event.key !== "Escape" && !way) return;
    event.preventDefault();
    this.isTyping = false;
    this.input.value = brief(this.value);
    if (way) this.nudge(this.value, way * (event.shiftKey ? 10 : 1));
  }

  private nudge(from: number, steps: number): Promise<void> {
    const { whole, min, max, unit } = this.field;
    const step = whole ? 1 : Math.min((max - min) / 200, unit === "units/s" ? 4 : 1);
    return this.context.change(() =>
      this.context.page.session.drag(this.editTo(clamp(from + Math.round(steps) * step, min, max))),
    );
  }
}
