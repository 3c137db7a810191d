import type { FieldAddress } from "../ecs/inspect";
import { kindOf } from "../match/inspect";
import type { World } from "../sim/world";
import { element } from "../ui/dom";
import type { Desk } from "./state";

export function button(desk: Desk, text: string, work: () => unknown, ariaLabel?: string): HTMLButtonElement {
  return element("button", { type: "button", ariaLabel, onclick: () => desk.change(work) }, text);
}

/** A checkbox for each name, which puts it in the list or takes it out. */
export function checklist(desk: Desk, names: readonly string[], list: string[]): HTMLElement {
  const labels = names.map((name) => {
    const toggle = (): unknown => (box.checked ? list.push(name) : list.splice(list.indexOf(name), 1));
    const box = element("input", { type: "checkbox", checked: list.includes(name) });
    box.onchange = (): unknown => desk.change(toggle);
    return element("label", {}, box, name);
  });
  return element("div", { className: "checklist" }, ...labels);
}

/** Fills an element afresh only when the key changes, so that the focus and the scroll stay put. */
export function rebuild(target: HTMLElement, key: unknown, build: () => (Node | string)[]): void {
  const text = JSON.stringify(key) ?? "";
  if (keys.get(target) !== text) target.replaceChildren(...build());
  keys.set(target, text);
}

const keys = new WeakMap<HTMLElement, string>();

export function setAttribute(target: Element, name: string, value: unknown): void {
  if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

export function brief(value: number | null): string {
  return value === null ? "none" : String(Number(value.toFixed(2)));
}

export function nameOfEntity(world: World, id: number): string {
  return `${world.exists(id) ? kindOf(world, id) : "gone"} ${id}`;
}

export function nameOfField(world: World, { id, component, field }: FieldAddress): string {
  return `${nameOfEntity(world, id)} ${component}.${field}`;
}

/** Calls back with each move of a pointer that was pressed on the element, once it has gone a few pixels. */
export function onDrag(
  target: HTMLElement,
  start: (press: PointerEvent) => ((move: PointerEvent) => void) | undefined,
): void {
  target.addEventListener("pointerdown", (press) => {
    const move = press.button === 0 && start(press);
    if (!move) return;
    const drag = new AbortController();
    const options = { signal: drag.signal, capture: true };
    let hasMoved = false;
    const follow = (event: PointerEvent): void => {
      hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > 4;
      if (hasMoved) move(event);
    };
    target.setPointerCapture(press.pointerId);
    target.addEventListener("pointermove", follow, options);
    // The click that ends a drag is not a click.
    addEventListener("click", (event) => hasMoved && event.stopPropagation(), options);
    target.addEventListener("lostpointercapture", () => setTimeout(() => drag.abort()), options);
  });
}
