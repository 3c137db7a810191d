import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clockTime } from "../../../kit/helpers";
import { Gap, useRowsInView } from "../parts/rows-in-view";
import type { PastEvent } from "../probes/event-log";
import { partiesOf } from "../words/names";

/** An event, or a tick that has been found. */
export type Row = PastEvent | Pick<PastEvent, "tick" | "cursor" | "type">;

interface Props {
  readonly rows: readonly Row[];
  /** The index of the last row that time has reached. It is kept in view. */
  readonly nearest: number;
  isCurrent(row: Row): boolean;
  onPress(row: Row): unknown;
}

export function EventTable({ rows, nearest, isCurrent, onPress }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { indices, top, perPage, rowHeight } = useRowsInView(box, rows.length, nearest);
  useLayoutEffect(() => {
    if (nearest < top || nearest >= top + perPage) box.current?.scrollTo(0, (nearest - (perPage >> 1)) * rowHeight);
  }, [nearest]);
  return (
    <div id="events" ref={box}>
      <table aria-label="Events" aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {["Tick", "Time", "Event", "Whose"].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Gap rows={indices[0]} rowHeight={rowHeight} />
          {indices.map((index) => {
            const row = rows[index];
            return (
              // The button is for the keys, and its click comes here too.
              <tr key={index} aria-rowindex={index + 2} aria-current={isCurrent(row)} onClick={() => onPress(row)}>
                <td>
                  <button type="button" aria-label={`Go to tick ${row.tick}: ${row.type}`}>
                    {row.tick}
                  </button>
                </td>
                <td>{clockTime(row.tick)}</td>
                <td>{row.type}</td>
                <td>
                  {"parties" in row &&
                    partiesOf(row, (id) => row.parties.find((each) => each.id === id)?.name ?? `entity ${id}`)}
                </td>
              </tr>
            );
          })}
          <Gap rows={rows.length - (indices.at(-1) ?? 0) - 1} rowHeight={rowHeight} />
        </tbody>
      </table>
    </div>
  );
}
