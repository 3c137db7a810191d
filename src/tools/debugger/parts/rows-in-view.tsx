import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** Rows beyond each end of the view, so that a quick scroll shows no gap. */
const SPARE_ROWS = 3;

interface RowsInView {
  /** The indices of the rows to render. */
  readonly indices: number[];
  /** The first that is whole, and how many are. */
  readonly top: number;
  readonly perPage: number;
  /** In pixels. */
  readonly rowHeight: number;
}

/**
 * For a table in a box that scrolls, whose header stays put and whose rows are all as high as its header's last. It opens
 * with the row at `start` in view.
 */
export function useRowsInView(box: RefObject<HTMLElement | null>, count: number, start: number): RowsInView {
  const [{ top, perPage, rowHeight }, setView] = useState({ top: 0, perPage: 20, rowHeight: 0 });
  const hasOpened = useRef(false);
  useLayoutEffect(() => {
    const scroller = box.current;
    if (!scroller) return undefined;
    const measure = (): void => {
      const head = scroller.querySelector("thead");
      const rowHeight = head?.lastElementChild?.getBoundingClientRect().height;
      if (!head || !rowHeight) return;
      const perPage = Math.max(Math.floor((scroller.clientHeight - head.offsetHeight) / rowHeight), 1);
      setView({ top: Math.ceil(scroller.scrollTop / rowHeight), perPage, rowHeight });
    };
    const sizes = new ResizeObserver(measure);
    measure();
    sizes.observe(scroller);
    scroller.addEventListener("scroll", measure);
    return (): void => sizes.disconnect();
  }, [box]);
  useLayoutEffect(() => {
    if (hasOpened.current || rowHeight === 0) return;
    hasOpened.current = true;
    if (start >= perPage) box.current?.scrollTo(0, (start - (perPage >> 1)) * rowHeight);
  });
  const end = Math.min(top + perPage + SPARE_ROWS, count);
  const first = Math.max(Math.min(top, count - perPage) - SPARE_ROWS, 0);
  return { indices: Array.from({ length: end - first }, (_, at) => first + at), top, perPage, rowHeight };
}

/** Stands for the rows that are left out, so that the scrollbar is true. */
export function Gap({ rows, rowHeight }: { rows: number; rowHeight: number }): JSX.Element | false {
  return (
    rows > 0 && (
      // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a row takes no focus.
      <tr aria-hidden="true" style={{ height: `${rows * rowHeight}px` }}>
        <td />
      </tr>
    )
  );
}
