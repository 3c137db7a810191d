export type Direction = "up" | "down" | "left" | "right";

const VECTORS: Record<Direction, [number, number]> = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };

function controlsIn(menu: HTMLElement): HTMLElement[] {
  const selector = "button:enabled, a[href], select, input:not([type=radio]), input:checked";
  return [...menu.querySelectorAll<HTMLElement>(selector)].filter((control) => control.offsetParent);
}

export function focusFirst(menu: HTMLElement): void {
  const controls = controlsIn(menu);
  // Without preventScroll, a page that embeds the game would jump to it.
  (controls.find((control) => control.matches("[data-first]")) ?? controls[0])?.focus({ preventScroll: true });
}

/** What an arrow key or a d-pad does in a menu: left and right change a value, or else the focus moves. */
export function moveFocus(menu: HTMLElement, direction: Direction): void {
  const focused = document.activeElement;
  const [x, y] = VECTORS[direction];
  if (!(focused instanceof HTMLElement) || !menu.contains(focused)) focusFirst(menu);
  else if (x === 0 || !adjust(focused, x)) reveal(nearest(controlsIn(menu), focused, x, y));
}

function reveal(control: HTMLElement | undefined): void {
  // The browser shows no focus ring for a gamepad, so the style sheet is told to.
  document.body.classList.add("steered");
  control?.focus({ preventScroll: true });
  // Not scrollIntoView, which would also scroll a page that embeds the game.
  for (let box = control?.parentElement; control && box?.closest(".screen"); box = box.parentElement) {
    const [inner, outer] = [control.getBoundingClientRect(), box.getBoundingClientRect()];
    box.scrollTop += Math.max(inner.bottom + 24 - outer.bottom, 0) - Math.max(outer.top + 24 - inner.top, 0);
  }
}

function nearest(controls: HTMLElement[], from: HTMLElement, x: number, y: number): HTMLElement | undefined {
  const boxOf = (control: HTMLElement): DOMRect => (control.closest(".choices") ?? control).getBoundingClientRect();
  const start = boxOf(from);
  const costs = controls.map((control) => {
    const box = boxOf(control);
    const gapX = Math.max(box.left - start.right, start.left - box.right, 0);
    const gapY = Math.max(box.top - start.bottom, start.top - box.bottom, 0);
    const ahead =
      x > 0
        ? box.left - start.right
        : x < 0
          ? start.left - box.right
          : y > 0
            ? box.top - start.bottom
            : start.top - box.bottom;
    // Rows are sacred for left and right; up and down take the next row, however far aside.
    return ahead < -1 ? Infinity : x === 0 ? ahead + gapX / 20 : ahead + 20 * gapY;
  });
  const least = Math.min(...costs);
  return least === Infinity ? undefined : controls[costs.indexOf(least)];
}

function adjust(control: HTMLElement, by: number): boolean {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = Math.min(Math.max(control.selectedIndex + by, 0), control.length - 1);
  } else if (control instanceof HTMLInputElement && control.type === "radio") {
    const radios = [...(control.closest(".choices")?.querySelectorAll("input") ?? [])];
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
