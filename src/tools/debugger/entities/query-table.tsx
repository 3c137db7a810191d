import { Fragment, type JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Schema } from "../../../ecs/world";
import { clamp } from "../../../sim/court";
import type { DebuggerContext } from "../context";
import { Gap, useRowsInView } from "../parts/rows-in-view";
import { type Column, EntityRow } from "./entity-row";
import { useChanges } from "./use-changes";
import "./query-table.css";

interface Props {
  readonly context: DebuggerContext;
  readonly ids: readonly number[];
  readonly components: readonly string[];
}

/** A row for each entity, and a column for each field. Only the rows in view are rendered, and the one with the focus. */
export function QueryTable({ context, ids, components }: Props): JSX.Element {
  const { session } = context.page;
  const box = useRef<HTMLDivElement>(null);
  const hasChanged = useChanges(session, components);
  const groups = components.map((component) => columnsOf(session.world.schema[component], component));
  const columns = groups.flat();

  // One cell takes a Tab, and the arrows go on from there. Column 0 is the row's name.
  const [cursor, setCursor] = useState({ id: context.selectedId, column: 0 });
  const hasFocus = box.current?.contains(document.activeElement) ?? false;
  const found = ids.indexOf(cursor.id);
  const { indices, top, perPage, rowHeight } = useRowsInView(box, ids.length, found);
  const row = found >= 0 && (hasFocus || indices.includes(found)) ? found : Math.min(top, ids.length - 1);
  const rows = [...new Set(row < 0 ? [] : [...indices, row])].sort((a, b) => a - b);
  const isKeyed = useRef(false);
  useLayoutEffect(() => {
    const cell = box.current?.querySelector<HTMLElement>("[tabindex='0']");
    // The focus goes on to another row when its own entity leaves the table.
    if (hasFocus && (isKeyed.current || found < 0)) cell?.focus({ preventScroll: true });
    if (isKeyed.current) cell?.closest("td, th")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    isKeyed.current = false;
  });

  function press(event: KeyboardEvent): void {
    const { column } = cursor;
    const steps: Record<string, [row: number, column: number]> = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      PageUp: [row - perPage, column],
      PageDown: [row + perPage, column],
      Home: [0, column],
      End: [ids.length, column],
    };
    if (!(event.key in steps) || event.altKey) return;
    const [toRow, toColumn] = steps[event.key];
    event.preventDefault();
    isKeyed.current = true;
    setCursor({ id: ids[clamp(toRow, 0, ids.length - 1)], column: clamp(toColumn, 0, columns.length) });
  }

  return (
    <div id="query-results" ref={box} hidden={ids.length + columns.length === 0}>
      <table aria-label="Entities found" aria-rowcount={ids.length + 2} onKeyDown={press}>
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col" rowSpan={2}>
              Entity
            </th>
            {groups.map((group) => (
              <th scope="colgroup" colSpan={group.length} class="group">
                {group[0].component}
              </th>
            ))}
          </tr>
          <tr aria-rowindex={2}>
            {columns.map(({ field, declared, isFirst }) => (
              <th scope="col" class={isFirst ? "group" : ""} title={declared?.unit}>
                {field}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((index, at) => (
            <Fragment key={ids[index]}>
              <Gap rows={index - (rows[at - 1] ?? -1) - 1} rowHeight={rowHeight} />
              <EntityRow
                context={context}
                id={ids[index]}
                rowIndex={index + 3}
                columns={columns}
                tabStop={index === row ? cursor.column : undefined}
                hasChanged={hasChanged}
                onFocus={(column) => setCursor({ id: ids[index], column })}
              />
            </Fragment>
          ))}
          <Gap rows={ids.length - (rows.at(-1) ?? -1) - 1} rowHeight={rowHeight} />
        </tbody>
      </table>
    </div>
  );
}

function columnsOf(fields: Schema[string], component: string): Column[] {
  const columns = Object.entries(fields).map(([field, declared], at) => ({
    component,
    field,
    declared,
    isFirst: at === 0,
  }));
  return columns.length > 0 ? columns : [{ component, field: "tag", isFirst: true }];
}
