import type { JSX } from "preact";
import type { MatchWorld } from "../../../match/assembly/assembly";
import type { SystemStep } from "../../../match/history/step-system";
import { nameOfEntity } from "../words/names";
import { describeChange } from "../words/values";
import "./change-list.css";

const MAX_ROWS = 40;

interface Props {
  readonly world: MatchWorld;
  readonly step: SystemStep;
  readonly selected: number;
}

/** What one system wrote, old and new, with the selected entity's fields first. */
export function ChangeList({ world, step: { system, changes }, selected }: Props): JSX.Element {
  const { length } = changes;
  const sorted = changes.toSorted((a, b) => Number(b.id === selected) - Number(a.id === selected));
  return (
    <>
      <p>
        <b>{system}</b>
        {` changed ${length || "no"} field${length === 1 ? "" : "s"}`}
      </p>
      <table>
        <tbody>
          {sorted.slice(0, MAX_ROWS).map((change) => (
            <tr>
              <td>{nameOfEntity(world, change.id)}</td>
              <td>{`${change.component}.${change.field}`}</td>
              <td>{describeChange(world, change)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {length > MAX_ROWS && <p>{`and ${length - MAX_ROWS} more, which pong.stepSystem() returns`}</p>}
    </>
  );
}
