import { useRef } from "preact/hooks";
import type { FieldAddress } from "../../../ecs/inspect";
import { mapValues, type Store } from "../../../ecs/world";
import type { Session } from "../../../page/shell/session";

interface Look {
  readonly moment: readonly unknown[];
  readonly stores: Record<string, Store>;
  readonly births: Float64Array;
}

/** Gives a test of whether a field differs from the last moment that was shown. While time stands still, so does the answer. */
export function useChanges({ world, match }: Session, components: readonly string[]): (field: FieldAddress) => boolean {
  const looks = useRef<{ now?: Look; before?: Look }>({}).current;
  const moment = [match, world.tick, match.cursor, match.recording.cuts.length];
  if (moment.some((part, at) => part !== looks.now?.moment[at])) {
    const copies = components.map((name) => [name, mapValues(world.components[name], (column) => column.slice())]);
    looks.before = looks.now?.moment[0] === match ? looks.now : undefined;
    looks.now = { moment, stores: Object.fromEntries(copies), births: world.births.slice() };
  }
  return ({ id, component, field }): boolean => {
    const before = looks.before?.stores[component]?.[field]?.[id];
    const isSameEntity = looks.before?.births[id] === world.births[id];
    return isSameEntity && before !== undefined && before !== world.components[component][field][id];
  };
}
