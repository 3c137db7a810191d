import type { JSX } from "preact";
import type { Field } from "../../../ecs/fields";
import type { FieldAddress } from "../../../ecs/inspect";
import { referTo } from "../../../match/entities";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import { nameOfEntity } from "../words/names";
import { describeBare } from "../words/values";

export interface Column {
  readonly component: string;
  readonly field: string;
  /** A tag's one column has none. */
  readonly declared?: Field;
  /** Of its component's. */
  readonly isFirst: boolean;
}

interface Props {
  readonly context: DebuggerContext;
  readonly id: number;
  readonly rowIndex: number;
  readonly columns: readonly Column[];
  /** The cell that takes a Tab, if it is in this row. The name is 0. */
  readonly tabStop: number | undefined;
  hasChanged(field: FieldAddress): boolean;
  onFocus(column: number): void;
}

/** One entity in the table. Its name inspects it, and each value asks why. */
export function EntityRow({ context, id, rowIndex, columns, tabStop, hasChanged, onFocus }: Props): JSX.Element {
  const { page, showTab, ask } = context;
  const { world } = page.session;
  const focusable = (column: number): { tabIndex: number; "data-arrows": true; onFocus(): void } => ({
    tabIndex: column === tabStop ? 0 : -1,
    "data-arrows": true,
    onFocus: () => onFocus(column),
  });
  return (
    <tr aria-rowindex={rowIndex} class={id === context.selectedId ? "selected" : ""}>
      <th scope="row">
        <Button {...focusable(0)} onPress={() => showTab("Inspect", { selected: referTo(world, id) })}>
          {nameOfEntity(world, id)}
        </Button>
      </th>
      {columns.map(({ component, field, declared, isFirst }, at) => {
        const address = { id, component, field };
        const classes = [isFirst && "group", declared ? hasChanged(address) && "changed" : "tag"];
        const askWhy = (): unknown => declared && ask(address);
        return (
          <td
            {...focusable(at + 1)}
            class={classes.filter(Boolean).join(" ")}
            onClick={askWhy}
            onKeyDown={({ key }) => key === "Enter" && askWhy()}
          >
            {declared ? describeBare(world, declared, world.components[component][field][id]) : "✓"}
          </td>
        );
      })}
    </tr>
  );
}
