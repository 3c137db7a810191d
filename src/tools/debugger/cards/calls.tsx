import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Assignment } from "../../../ecs/stack";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext } from "../context";
import { locate, type SourceLine } from "../probes/source-lines";
import { brief } from "../words/values";
import "./calls.css";

/** A loop may assign to a field any number of times. */
const MAX_OFFERED = 6;

interface Props {
  readonly context: DebuggerContext;
  readonly assignments: readonly Assignment[];
  onBreak(index: number): unknown;
}

/** The line that wrote a field, and the calls that led to it. If one run wrote it several times, any can be chosen. */
export function Calls({ context, assignments, onBreak }: Props): JSX.Element {
  const [chosen, choose] = useState(Infinity);
  const [lines, setLines] = useState<SourceLine[]>([]);
  const [depth, setDepth] = useState(Infinity);
  // In a spawn, the line that matters is the one that has called the world.
  const shown = lines.at(depth) ?? lines.find(({ file }) => !/(ecs|sim)\/world\.ts$/.test(file)) ?? lines.at(0);
  const index = Math.min(chosen, assignments.length - 1);
  const { calls } = assignments[index];
  useLayoutEffect(() => {
    let isWanted = true;
    const { assembly } = context.page.session.world;
    Promise.all(calls.map((call) => locate(call, assembly))).then((found) => isWanted && setLines(found));
    return (): void => {
      isWanted = false;
    };
  }, [calls, context]);
  return (
    <div id="calls">
      {assignments.length > 1 && (
        <p>
          {`Set ${assignments.length} times: `}
          {[...assignments.entries()].slice(-MAX_OFFERED).map(([at, { value }]) => (
            <Button aria-pressed={at === index} onPress={() => choose(at)}>
              {brief(value)}
            </Button>
          ))}
        </p>
      )}
      <ol aria-label="The calls that led to it">
        {lines.map((each, at) => (
          <li>
            <Button aria-current={each === shown} title={placeOf(each)} onPress={() => setDepth(at)}>
              {each.name || placeOf(each)}
            </Button>
          </li>
        ))}
      </ol>
      <div class="line">
        <span>{shown && `${shown.file}:${shown.line}`}</span>
        {!calls[0]?.feature && (
          <Button title="Stop the browser's own debugger at this write" onPress={() => onBreak(index)}>
            Break there
          </Button>
        )}
      </div>
      <code>{shown?.text}</code>
    </div>
  );
}

function placeOf({ file, line }: SourceLine): string {
  return `${file.split("/").at(-1)}:${line}`;
}
