import { clamp } from "../../sim/court";

export type Direction = "up" | "down" | "left" | "right";

export const ARROWS: Record<string, Direction> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
};

export function isDirection(name: string): name is Direction {
  return name in STEPS;
}

/** What each direction adds to a value. */
const STEPS: Record<Direction, number> = { up: 0, down: 0, left: -1, right: 1 };

/** The cost of leaving a list that scrolls: more than any distance within it. */
const LEAVING = 1e5;

/** The element that holds the screen which is up. */
export function topScreen(): HTMLElement | null {
  return document.querySelector("#screens > :not([hidden])");
}

export function controlsIn(menu: HTMLElement): HTMLElement[] {
  const selector = "button, a[href], summary, select, input:not([type=radio]), input:checked";
  return [...menu.querySelectorAll<HTMLElement>(selector)].filter(
    (control) => control.offsetParent && !control.matches(":disabled"),
  );
}

export function firstIn(menu: HTMLElement): HTMLElement | undefined {
  const controls = controlsIn(menu);
  return controls.find((control) => control.closest("[data-first]")) ?? controls[0];
}

function focusFirst(menu: HTMLElement): void {
  // Without preventScroll, a page that embeds the game would jump to it.
  firstIn(menu)?.focus({ preventScroll: true });
}

/** What an arrow key or a d-pad does in a menu: left and right change a value, or else the focus moves. */
export function moveFocus(menu: HTMLElement, direction: Direction): void {
  const focused = document.activeElement;
  const step = STEPS[direction];
  if (!(focused instanceof HTMLElement) || !menu.contains(focused)) focusFirst(menu);
  else if (step === 0 || !adjust(focused, step)) reveal(nearest(controlsIn(menu), focused, direction));
  document.activeElement?.dispatchEvent(new Event("steer"));
}

export function reveal(control: HTMLElement | undefined): void {
  // The browser shows no focus ring for a gamepad, so the style sheet is told to.
  document.body.classList.add("steered");
  control?.focus({ preventScroll: true });
  scrollTo(control);
}

/** Not scrollIntoView, which would also scroll a page that embeds the game. */
export function scrollTo(control: HTMLElement | undefined): void {
  for (let box = control?.parentElement; control && box?.closest(".screen"); box = box.parentElement) {
    const [inner, outer] = [control.getBoundingClientRect(), box.getBoundingClientRect()];
    box.scrollTop += Math.max(inner.bottom + 24 - outer.bottom, 0) - Math.max(outer.top + 24 - inner.top, 0);
  }
}

function nearest(controls: HTMLElement[], from: HTMLElement, direction: Direction): HTMLElement | undefined {
  const [start, home] = [boxOf(from), scrollerOf(from)];
  const costs = controls.map((control) => {
    const box = boxOf(control);
    const gaps = {
      up: start.top - box.bottom,
      down: box.top - start.bottom,
      left: start.left - box.right,
      right: box.left - start.right,
    };
    const ahead = gaps[direction];
    const scroller = scrollerOf(control);
    const view = scroller?.getBoundingClientRect();
    // What is scrolled out of sight lies under other controls, so it is reached only from within its own list.
    const isHidden = view && !scroller?.contains(from) && (box.top >= view.bottom || box.bottom <= view.top);
    if (ahead < -1 || isHidden) return Infinity;
    // Up and down take the next row, however far aside; left and right keep to their row.
    if (STEPS[direction] === 0)
      return ahead + Math.max(gaps.left, gaps.right, 0) / 20 + (home && !home.contains(control) ? LEAVING : 0);
    return ahead + 20 * Math.max(gaps.up, gaps.down, 0);
  });
  const least = Math.min(...costs);
  return least === Infinity ? undefined : controls[costs.indexOf(least)];
}

/** A row of choices is one control. A card's second button lies on the card, and counts as the strip at its right. */
function boxOf(control: HTMLElement): Pick<DOMRect, "left" | "right" | "top" | "bottom"> {
  const card = control.closest(".game-card");
  const { left, right, top, bottom } = (card ?? control.closest(".choices") ?? control).getBoundingClientRect();
  const more = card?.querySelector(".more");
  const edge = more?.getBoundingClientRect().left ?? right;
  return control === more ? { left: edge, right, top, bottom } : { left, right: edge, top, bottom };
}

function scrollerOf(control: HTMLElement): HTMLElement | undefined {
  for (let box = control.parentElement; box?.closest(".screen"); box = box.parentElement)
    if (box.scrollHeight > box.clientHeight && getComputedStyle(box).overflowY === "auto") return box;
  return undefined;
}

/** What a pad's A does. No page can open a list for it, so it takes the list's next choice. */
export function pressFocused(menu: HTMLElement): void {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement) || !menu.contains(focused)) focusFirst(menu);
  else if (!(focused instanceof HTMLSelectElement)) focused.click();
  else adjust(focused, focused.selectedIndex < focused.length - 1 ? 1 : -focused.length);
}

function adjust(control: HTMLElement, by: number): boolean {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = clamp(control.selectedIndex + by, 0, control.length - 1);
  } else if (control instanceof HTMLInputElement && control.type === "radio") {
    const radios = [...(control.closest(".choices")?.querySelectorAll<HTMLElement>("input:enabled") ?? [])];
    const next = radios[radios.indexOf(control) + by];
    next?.click();
    reveal(next);
    return next !== undefined;
  } else if (control instanceof HTMLInputElement && /range|number/.test(control.type)) {
    control.stepUp(by * Number(control.dataset.stride ?? 1));
  } else {
    return false;
  }
  control.dispatchEvent(new Event("input", { bubbles: true }));
  return true;
}
