import type { FieldAddress } from "../../ecs/inspect";
import type { MatchWorld } from "../../match/assembly";
import { kindOf } from "../../match/console/inspect";
import { element } from "../../page/ui/dom";
import type { DebuggerContext } from "./context";

export function button(
  context: DebuggerContext,
  text: string,
  work: () => unknown,
  ariaLabel?: string,
): HTMLButtonElement {
  return element("button", { type: "button", ariaLabel, onclick: () => context.change(work) }, text);
}

/** A checkbox for each name, which puts it in the list or takes it out. */
export function checklist(context: DebuggerContext, names: readonly string[], list: string[]): HTMLElement {
  const labels = names.map((name) => {
    const toggle = (): unknown => (box.checked ? list.push(name) : list.splice(list.indexOf(name), 1));
    const box = element("input", { type: "checkbox", checked: list.includes(name) });
    box.onchange = (): unknown => context.change(toggle);
    return element("label", {}, box, name);
  });
  return element("div", { className: "checklist" }, ...labels);
}

export function brief(value: number | null): string {
  return value === null ? "none" : String(Number(value.toFixed(2)));
}

export function nameOfEntity(world: MatchWorld, id: number): string {
  return `${world.exists(id) ? kindOf(world, id) : "gone"} ${id}`;
}

export function nameOfField(world: MatchWorld, { id, component, field }: FieldAddress): string {
  return `${nameOfEntity(world, id)} ${component}.${field}`;
}
