import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Drag, onDrag } from "../../../page/ui/court/drag";

/** A ref for an element that can be dragged. A press goes to the `start` of the latest render. */
export function useDrag<Target extends HTMLElement>(
  start: (press: PointerEvent) => Drag | undefined,
): RefObject<Target | null> {
  const target = useRef<Target>(null);
  const latest = useRef(start);
  latest.current = start;
  useLayoutEffect(() => {
    if (target.current) onDrag(target.current, (press) => latest.current(press));
  }, []);
  return target;
}
