import type { JSX } from "preact";
import { checkTerm } from "../../../ecs/check";
import type { MatchWorld } from "../../../match/assembly/assembly";
import type { DebuggerContext } from "../context";
import { PrefabChips } from "./prefab-chips";
import { QueryTable } from "./query-table";

interface Props {
  readonly context: DebuggerContext;
}

/** The entities that match a query, and the prefabs that can be dropped on the court. */
export function Entities({ context }: Props): JSX.Element {
  const { page, state, choose } = context;
  const { world } = page.session;
  const terms = [...new Set(state.query.match(/[^\s,[\]"'`]+/g))];
  const mistake = mistakeIn(world, terms);
  const ids = mistake ? [] : world.query(...terms);
  const components = mistake ? [] : terms.filter((term) => !term.startsWith("!"));
  return (
    <>
      <div class="line">
        Query
        <input
          aria-label="Query"
          aria-describedby="query-count"
          aria-invalid={mistake !== undefined}
          placeholder="Position Velocity !Ball"
          value={state.query}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          onInput={(event) => choose({ query: event.currentTarget.value })}
        />
      </div>
      <p id="query-count">{mistake ?? `${ids.length} found`}</p>
      <QueryTable key={mistake ?? terms.join()} context={context} ids={ids} components={components} />
      <p>Drag a prefab onto the court, or press it.</p>
      <PrefabChips context={context} prefabs={Object.entries(world.assembly.prefabs)} />
    </>
  );
}

function mistakeIn(world: MatchWorld, terms: readonly string[]): string | undefined {
  try {
    for (const term of terms) checkTerm(world, term);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
