import type { Vector } from "../../kit/geometry";
import { HALF_HEIGHT, HALF_WIDTH } from "../../sim/court";
import { type Frame, shownX, shownY } from "../frame";
import { attempt } from "./actions";
import type { CourtLayout } from "./court-layout";
import { outlineOf } from "./outline";

/** Picking things on the court, dragging them, and bringing them in from a palette: for the debugger and the court maker. */

/** A press this near to a body picks it, since a moving ball is hard to hit. */
const PICK_MARGIN = 16;
/** Where a prefab lands when it is pressed and not dragged: in sight, and clear of the serve. */
const DEFAULT_SPOT = { x: 0, y: 180 };

type Mover = (to: Vector) => void;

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
    // Or Chromium would take it for a fling, and swallow the next tap.
    target.addEventListener("touchmove", (event) => event.preventDefault(), { ...options, passive: false });
    // The click that ends a drag is not a click.
    addEventListener("click", (event) => hasMoved && event.stopPropagation(), options);
    target.addEventListener("lostpointercapture", () => setTimeout(() => drag.abort()), options);
  });
}

/** Pressing the chip places a thing, and dragging it onto the court places one and moves it. */
export function offerToPlace(
  chip: HTMLElement,
  layout: CourtLayout,
  place: (at: Vector) => Mover | undefined,
): HTMLElement {
  chip.onclick = (): unknown => attempt(() => place(DEFAULT_SPOT));
  onDrag(chip, () => {
    let placed: { move?: Mover } | undefined;
    return ({ clientX, clientY }): void => {
      const { x, y } = layout.toCourt(clientX, clientY);
      if (Math.abs(x) > HALF_WIDTH || Math.abs(y) > HALF_HEIGHT) return;
      const at = { x: Math.round(x), y: Math.round(y) };
      attempt(() => {
        if (!placed) {
          placed = {};
          placed.move = place(at);
        }
        placed.move?.(at);
      });
    };
  });
  return chip;
}

/** Moves a thing that is at `from` with the pointer, by the point at which it was taken. */
export function gripAt(
  layout: CourtLayout,
  press: PointerEvent,
  from: Vector,
  move: Mover,
): (event: PointerEvent) => void {
  const start = layout.toCourt(press.clientX, press.clientY);
  return ({ clientX, clientY }): void => {
    const { x, y } = layout.toCourt(clientX, clientY);
    move({ x: Math.round(from.x + x - start.x), y: Math.round(from.y + y - start.y) });
  };
}

export interface Box extends Vector {
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/** The index of the box at a point, or -1. Of two that hold it, the smaller wins, so that nothing is buried. */
export function pick(boxes: readonly Box[], { x, y }: Vector, margin = PICK_MARGIN): number {
  const costs = boxes.map((box) => {
    const gap = Math.max(Math.abs(x - box.x) - box.halfWidth, Math.abs(y - box.y) - box.halfHeight, 0);
    return gap > margin ? Infinity : gap + Math.sqrt(box.halfWidth * box.halfHeight) / 4;
  });
  const least = Math.min(...costs);
  return least === Infinity ? -1 : costs.indexOf(least);
}

export function boxOfEntity(frame: Frame, body: number): Box {
  const [halfWidth, halfHeight] = outlineOf(frame.world, body);
  return { x: shownX(frame, body), y: shownY(frame, body), halfWidth, halfHeight };
}
