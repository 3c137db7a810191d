import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ComponentData } from "../../../ecs/inspect";
import type { Vector } from "../../../kit/geometry";
import { referTo } from "../../../match/entities";
import { offerToPlace, type Placed } from "../../../page/ui/court/placing";
import type { AnyPrefab } from "../../../sim/components";
import { TICKS_PER_SECOND } from "../../../sim/court";
import type { DebuggerContext } from "../context";
import "./prefab-chips.css";

interface Props {
  readonly context: DebuggerContext;
  readonly prefabs: readonly [name: string, prefab: AnyPrefab][];
}

/** A button for each prefab, to press or to drag onto the court. */
export function PrefabChips({ context, prefabs }: Props): JSX.Element {
  return (
    <div class="chips">
      {prefabs.map(([name, prefab]) => (
        <Chip key={name} context={context} name={name} prefab={prefab} />
      ))}
    </div>
  );
}

interface ChipProps {
  readonly context: DebuggerContext;
  readonly name: string;
  readonly prefab: AnyPrefab;
}

function Chip({ context, name, prefab }: ChipProps): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const latest = useRef(prefab);
  latest.current = prefab;
  useLayoutEffect(() => {
    if (button.current) offerToPlace(button.current, context.page.layout, (at) => spawn(context, latest.current, at));
  }, [context]);
  return (
    <button ref={button} type="button" aria-label={`Spawn ${name}`}>
      {name}
    </button>
  );
}

function spawn({ page: { session }, choose, change }: DebuggerContext, prefab: AnyPrefab, at: Vector): Placed {
  // A ball is served from where it is put.
  const components = { ...prefab, Position: { ...at }, ...(prefab.Ball && { Ball: { wait: TICKS_PER_SECOND / 2 } }) };
  const id = session.act({ type: "spawn", components: components as ComponentData });
  choose({ selected: referTo(session.world, id) });
  return {
    move: (to) => change(() => session.drag({ type: "edit", id, component: "Position", fields: { ...to } })),
    cancel: () => change(() => session.act({ type: "despawn", id })),
  };
}
