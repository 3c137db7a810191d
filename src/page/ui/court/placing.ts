import type { Vector } from "../../../kit/geometry";
import { HALF_HEIGHT, HALF_WIDTH } from "../../../sim/court";
import { type Frame, shownX, shownY } from "../../frame";
import { attempt } from "../notices";
import type { CourtLayout } from "./court-layout";
import { type Drag, onDrag, type Point } from "./drag";
import { outlineOf } from "./outline";

/** Picking things on the court, dragging them, and bringing them in from a palette: for the debugger and the court maker. */

/** A press this near to a body picks it, since a moving ball is hard to hit. */
export const PICK_MARGIN = 16;
/** Where a prefab lands when it is pressed and not dragged: in sight, and clear of the serve. */
const DEFAULT_SPOT = { x: 0, y: 180 };

/** A thing that has just come from a palette. */
export interface Placed {
  move(to: Vector): void;
  /** Takes it away again. */
  cancel(): void;
}

/** Pressing the chip places a thing, and dragging it onto the court places one and moves it. */
export function offerToPlace(chip: HTMLElement, layout: CourtLayout, place: (at: Vector) => Placed): HTMLElement {
  chip.onclick = (): unknown => attempt(() => place(DEFAULT_SPOT));
  onDrag(chip, () => {
    let placed: Partial<Placed> | undefined;
    const move = ({ clientX, clientY }: Point): void => {
      const { x, y } = layout.toCourt(clientX, clientY);
      if (Math.abs(x) > HALF_WIDTH || Math.abs(y) > HALF_HEIGHT) return;
      const at = { x: Math.round(x), y: Math.round(y) };
      attempt(() => {
        if (!placed) {
          // If placing fails, it isn't tried again at each move.
          placed = {};
          placed = place(at);
        }
        placed.move?.(at);
      });
    };
    return { move, cancel: () => placed?.cancel?.() };
  });
  return chip;
}

/** Moves a thing that is at `from` with the pointer, by the point at which it was taken. */
export function gripAt(layout: CourtLayout, press: Point, from: Vector, move: Placed["move"]): Drag["move"] {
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
