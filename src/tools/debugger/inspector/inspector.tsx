import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { NO_ENTITY } from "../../../ecs/ids";
import { referTo } from "../../../match/entities";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import { Select } from "../parts/select";
import { nameOfEntity, nameOfRef } from "../words/names";
import { ComponentFields } from "./component-fields";

/** A list of ten thousand is no use. Any other ball can be clicked, or found under Entities. */
const MAX_LISTED = 100;
/** The components that come first, so that they need no scrolling. */
const FIRST: readonly string[] = ["Position", "Velocity"];

interface Props {
  readonly context: DebuggerContext;
}

/** One entity's components, to read, edit, attach and detach. It knows them only from their declaration. */
export function Inspector({ context }: Props): JSX.Element {
  const { page, state, choose, change } = context;
  const { session } = page;
  const { world } = session;
  const id = context.selectedId;
  const [wanted, setWanted] = useState("");
  const ids = [...new Set([...world.query().slice(0, MAX_LISTED), id])];
  const names = world.exists(id) ? Object.keys(world.schema) : [];
  const own = names.filter((name) => world.has(id, name));
  const others = names.filter((name) => !own.includes(name));
  const component = others.includes(wanted) ? wanted : others[0];
  own.sort((a, b) => Number(FIRST.includes(b)) - Number(FIRST.includes(a)));
  return (
    <>
      <div class="line">
        <Select
          label="Entity"
          value={String(id)}
          options={ids.map((each) => [
            String(each),
            each === id ? nameOfRef(world, state.selected) : nameOfEntity(world, each),
          ])}
          onChoose={(value) => choose({ selected: referTo(world, Number(value)) })}
        />
        <Button disabled={id === NO_ENTITY} onPress={() => change(() => session.act({ type: "despawn", id }))}>
          Despawn
        </Button>
      </div>
      {id === NO_ENTITY && <p>{`${state.selected.name} doesn't exist at this tick.`}</p>}
      <div id="components">
        {own.map((name) => (
          <ComponentFields key={`${id} ${name}`} context={context} id={id} component={name} />
        ))}
        {component && (
          <div key="attach" class="line">
            <Select
              label="Component to attach"
              value={component}
              options={others.map((name) => [name, name])}
              onChoose={setWanted}
            />
            <Button onPress={() => change(() => session.act({ type: "attach", id, component, fields: {} }))}>
              Attach
            </Button>
          </div>
        )}
      </div>
    </>
  );
}
