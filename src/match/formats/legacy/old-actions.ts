import type { Assembly, MatchWorld } from "../../assembly/assembly";
import type { TimedAction } from "../../recording/recording";
import * as version3 from "./version-3";
import * as version4 from "./version-4";

/** Gives each `load` and `unload` of an older file its own way of being replayed, and a mark that it keeps in a newer file. */
export function withOldLoading(actions: readonly TimedAction[], fileVersion: number, start: Assembly): TimedAction[] {
  // The old hash's own tag could be edited, though it had no fields.
  const effective = actions.filter(
    (action) => fileVersion > 5 || action.type !== "edit" || action.component !== "Extended",
  );
  return effective.map((action) => {
    const version = Math.max(action.version ?? fileVersion, 3);
    if ((action.type !== "load" && action.type !== "unload") || version > 4) return action;
    const replay = (world: MatchWorld): void => {
      if (version === 3 && action.type === "load") version3.load(world, start, action.text);
      if (version === 3 && action.type === "unload") version3.unload(world, start, action.name);
      if (version === 4 && action.type === "load") version4.load(world, action.text);
      if (version === 4 && action.type === "unload") version4.unload(world, action.name);
      world.startStream("edit");
    };
    return { ...action, version, replay };
  });
}
