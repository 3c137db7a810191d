import type { FieldAddress } from "../../../ecs/inspect";
import type { Action } from "../../../match/actions/actions";
import { FIXED } from "../../../match/actions/check-actions";
import type { MatchWorld } from "../../../match/assembly/assembly";
import { explain, type Mismatch, type SystemSwitch } from "../../../match/console/console";
import type { Match } from "../../../match/match";
import { beginTick, SCHEDULE } from "../../../sim/schedule";
import { World } from "../../../sim/world";
import { describeMismatch, distanceOf } from "./fit";
import { nameOfEntity } from "./names";

/** Why an action that has just been made can change nothing, if that is so. */
export function whyNoEffect(match: Match, systems: readonly SystemSwitch[], action: Action): string | undefined {
  if (action.type !== "attach" && action.type !== "edit") return undefined;
  const { world } = match;
  const { id, component } = action;
  const unused = whyUnused(world, systems, id, component);
  if (unused) return `${component} does nothing on ${nameOfEntity(world, id)}: ${unused}.`;
  for (const field of action.type === "edit" ? Object.keys(action.fields) : []) {
    const isOffItsRail = component === "Velocity" && field === "x" && world.has(id, "Rail");
    const writer = isOffItsRail ? undefined : overwriterOf(match, { id, component, field });
    const reason = isOffItsRail
      ? "a body on a Rail moves only up and down"
      : writer && `${writer} overwrites it before it changes anything`;
    if (reason) return `That value of ${component}.${field} has no effect: ${reason}.`;
  }
  return undefined;
}

function whyUnused(
  world: MatchWorld,
  systems: readonly SystemSwitch[],
  id: number,
  component: string,
): string | undefined {
  if (component in FIXED) return undefined;
  const needs: [Mismatch, string][] = [];
  for (const { name, reads, writes } of systems) {
    if (![...reads, ...writes].includes(component)) continue;
    const queries: Record<string, readonly string[]> | undefined = world.schedule.find(
      (each) => each.name === name,
    )?.queries;
    if (!queries && !world.has(id, "Position")) needs.push([{ missing: ["Position"], unwanted: [] }, name]);
    else if (!queries) return undefined;
    else {
      const asking = Object.keys(queries).filter((key) =>
        queries[key].some((term) => term.replace("!", "") === component),
      );
      // A feature may read any entity's. Plain Pong's systems look only at those in their queries.
      if (asking.length === 0 && !SCHEDULE.some((each) => each.name === name)) return undefined;
      const fits = explain(world, id, name);
      for (const key of asking.length > 0 ? asking : Object.keys(queries)) {
        const fit = { ...fits[key], unwanted: fits[key].unwanted.filter((each) => each !== component) };
        if (distanceOf(fit) === 0) return undefined;
        if (!queries[key].includes(`!${component}`)) needs.push([fit, name]);
      }
    }
  }
  if (needs.length === 0) return "no system reads it";
  return `${needs[0][1]} passes it over, since it ${describeMismatch(needs[0][0])}`;
}

/** Plays the rest of a tick twice, with two values in the field. If they end alike, its value had no say. */
function overwriterOf({ world, cursor }: Match, { id, component, field }: FieldAddress): string | undefined {
  const { min, max } = world.schema[component][field];
  const value = world.components[component][field][id];
  const copies = [value, value === min ? max : min].map((each) => {
    const copy = new World(world.assembly, world.seed);
    copy.restore(world.save());
    copy.commands.set(world.commands);
    copy.components[component][field][id] = each;
    return copy;
  });
  let writer: string | undefined;
  for (const system of [...(cursor === 0 ? [undefined] : []), ...world.schedule.slice(cursor)]) {
    for (const copy of copies) {
      if (system) copy.run(system);
      else beginTick(copy);
    }
    const [one, other] = copies.map((copy) => copy.components[component][field][id]);
    if (one === other) writer ??= system?.name ?? "the start of each tick";
  }
  const [one, other] = copies.map((copy) => copy.save().values);
  return one.length === other.length && one.every((each, at) => each === other[at]) ? writer : undefined;
}
