import { dequal } from "dequal/lite";
import { NO_ENTITY } from "../../ecs/ids";
import { type ComponentData, componentsOf } from "../../ecs/inspect";
import type { Assembly, MatchWorld } from "../assembly/assembly";
import { startWorld } from "../start";

/** A three-way merge: applies the difference between the initial worlds of two assemblies to a running match. */

/** The world at tick 0. A piece goes without the components of any code that has been unloaded. */
export function freshStart(assembly: Assembly, seed: number): MatchWorld {
  const pieces = assembly.rules.pieces?.map((piece) =>
    Object.fromEntries(Object.entries(piece).filter(([name]) => name in assembly.schema)),
  );
  return startWorld(assembly, seed, pieces);
}

/**
 * Gives the world the assembly of `is`. Returns true if play has already changed something that the two starts differ in.
 * Such a value stays as play has it, unless `mayOverwrite`.
 */
export function mergeStarts(world: MatchWorld, was: MatchWorld, is: MatchWorld, mayOverwrite: boolean): boolean {
  const [oldIds, newIds, liveIds] = [was, is, world].map(idsByKey);
  const [firstBall] = was.query("Ball");
  const bodies = [...liveIds].flatMap(([ownKey, id]) => {
    // A ball that has come since is treated as the first one is.
    const key = world.has(id, "Ball") && !oldIds.has(ownKey) ? keyOf(was, firstBall) : ownKey;
    const [from, to] = [componentsAt(was, oldIds.get(key)), componentsAt(is, newIds.get(key))];
    return from && !dequal(from, to) ? { id, from, to, played: componentsOf(world, id) } : [];
  });
  const differs = (key: string): boolean =>
    !dequal(componentsAt(was, oldIds.get(key)), componentsAt(is, newIds.get(key)));
  const gone = [...oldIds.keys()].filter((key) => !liveIds.has(key));
  const added = [...newIds].filter(([key]) => !oldIds.has(key));
  let hasConflict = gone.some((key) => added.length > 0 || differs(key));

  world.setAssembly(is.assembly);
  for (const { id, from, to, played } of bodies) {
    if (!to) world.despawn(id);
    else if (mergeComponents(world, id, { from, to, played }, mayOverwrite)) hasConflict = true;
  }
  for (const [, model] of added) {
    const author = is.authorship.spawned.get(model);
    // A piece or a wall that is put back is known by its id.
    const id = world.spawn(componentsOf(is, model), author ? undefined : [model, model + 1]);
    if (author && id !== NO_ENTITY) world.authorship.spawned.set(id, author);
  }
  return hasConflict;
}

function mergeComponents(
  world: MatchWorld,
  id: number,
  { from, to, played }: Record<"from" | "to" | "played", ComponentData>,
  mayOverwrite: boolean,
): boolean {
  let hasConflict = false;
  for (const name in from) if (!to[name] && name in world.schema) world.detach(id, name);
  for (const [name, fields] of Object.entries(to)) {
    if (!from[name] && !world.has(id, name)) world.attach(id, name, fields);
    if (!world.has(id, name)) continue;
    for (const [field, value] of Object.entries(fields)) {
      if (value === from[name]?.[field]) continue;
      const isPlayed = from[name] !== undefined && played[name]?.[field] !== from[name][field];
      if (mayOverwrite || !isPlayed) world.components[name][field][id] = value;
      hasConflict ||= isPlayed;
    }
  }
  return hasConflict;
}

/** What an entity is in any start. Those from a `setUp` get other ids in mid-play, so they go by their order. */
function keyOf(world: MatchWorld, id: number): string {
  const author = world.authorship.spawned.get(id);
  if (author?.ordinal !== undefined) return `${author.feature} ${author.ordinal}`;
  return world.has(id, "Ball") ? `ball #${id}` : `#${id}`;
}

function idsByKey(world: MatchWorld): Map<string, number> {
  return new Map(world.query().map((id) => [keyOf(world, id), id]));
}

function componentsAt(world: MatchWorld, id: number | undefined): ComponentData | undefined {
  return id === undefined ? undefined : componentsOf(world, id);
}
