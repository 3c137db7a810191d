import type { JSX } from "preact";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import type { Difference } from "../court/ghosts";
import { nameOfField } from "../words/names";
import { describeValue } from "../words/values";
import "./branch.css";

interface Props {
  readonly context: DebuggerContext;
  readonly difference: Difference | null | undefined;
}

/** Where the future that was last dropped first differs from this one, and the way back to it. */
export function Branch({ context: { page, change }, difference: found }: Props): JSX.Element {
  const { world } = page.session;
  const text = found
    ? `first differs at tick ${found.tick}: ${nameOfField(world, found)} was ${describeValue(world, found, found.from)}, is ${describeValue(world, found, found.to)}`
    : "doesn't differ so far";
  return (
    <div id="branch">
      <p>
        <b>The old future</b>
        {` ${text}`}
      </p>
      <Button onPress={() => change(() => page.session.restoreFormer())}>Bring it back</Button>
    </div>
  );
}
