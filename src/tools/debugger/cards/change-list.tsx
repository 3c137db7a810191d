import type { JSX } from "preact";
import type { MatchWorld } from "../../../match/assembly/assembly";
import type { DescribedStep } from "../../../match/history/step-system";
import { nameOfEntity, partiesOf } from "../words/names";
import { describeChange } from "../words/values";
import "./change-list.css";

const MAX_ROWS = 40;

interface Props {
  readonly world: MatchWorld;
  readonly step: DescribedStep;
  readonly selected: number;
}

/** What one system spawned, despawned, emitted and wrote, with the selected entity's fields first. */
export function ChangeList({ world, step, selected }: Props): JSX.Element {
  const { system, spawned, despawned, events } = step;
  const whole = new Map([...despawned, ...spawned].map(({ id, name }) => [id, name]));
  const nameOf = (id: number): string => whole.get(id) ?? nameOfEntity(world, id);
  const changes = step.changes.filter(({ id }) => !whole.has(id));
  const { length } = changes;
  const lines = [
    ...despawned.map(({ name }) => `Despawned ${name}`),
    ...spawned.map(({ name }) => `Spawned ${name}`),
    ...events.map((event) => [`Emitted ${event.type}`, partiesOf(event, nameOf)].filter(Boolean).join(": ")),
  ];
  const sorted = changes.toSorted((a, b) => Number(b.id === selected) - Number(a.id === selected));
  const leftOut = Math.max(lines.length - MAX_ROWS, 0) + Math.max(length - MAX_ROWS, 0);
  return (
    <>
      <p>
        <b>{system}</b>
        {(length > 0 || whole.size === 0) && ` changed ${length || "no"} field${length === 1 ? "" : "s"}`}
      </p>
      {lines.length > 0 && (
        <ul>
          {lines.slice(0, MAX_ROWS).map((line) => (
            <li>{line}</li>
          ))}
        </ul>
      )}
      <table>
        <tbody>
          {sorted.slice(0, MAX_ROWS).map((change) => (
            <tr>
              <td>{nameOf(change.id)}</td>
              <td>{`${change.component}.${change.field}`}</td>
              <td>{describeChange(world, change)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {leftOut > 0 && <p>{`and ${leftOut} more, which pong.stepSystem() returns`}</p>}
    </>
  );
}
