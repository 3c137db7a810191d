import type { JSX } from "preact";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import { describeUsers } from "../words/fit";
import { FieldRow } from "./field-row";
import "./component-fields.css";

interface Props {
  readonly context: DebuggerContext;
  readonly id: number;
  readonly component: string;
}

export function ComponentFields({ context, id, component }: Props): JSX.Element {
  const { page, state, choose, change } = context;
  const fields = page.session.world.schema[component];
  const isChosen = state.chosen === component;
  const detach = (): unknown => page.session.act({ type: "detach", id, component });
  return (
    <div class="component">
      <Button title="Who reads and writes it?" onPress={() => choose({ chosen: isChosen ? undefined : component })}>
        {component}
      </Button>
      <div class={Object.keys(fields).join() === "x,y" ? "pair" : ""}>
        {Object.entries(fields).map(([field, declared]) => (
          <FieldRow key={field} context={context} address={{ id, component, field }} declared={declared} />
        ))}
      </div>
      <Button aria-label={`Detach ${component}`} onPress={() => change(detach)}>
        ×
      </Button>
      {isChosen && <p>{describeUsers(page.session.world, page.systems.list(), component)}</p>}
    </div>
  );
}
