import type { Game } from "../../catalog/games";
import { componentsOf } from "../../ecs/inspect";
import { setRecent } from "../../ecs/recent";
import { NOBODY } from "../../sim/court";
import { phaseOf } from "../../sim/state";
import type { SavedWorld } from "../../sim/world";
import { type Assembly, assemble, type MatchWorld } from "../assembly/assembly";
import { partKey } from "../assembly/hooks";
import { asFeatureError } from "../setup/feature-error";
import { ownsFeature, withSource } from "../setup/game";
import type { Setup } from "../setup/setup";
import { featureFrom, withSources } from "../setup/sources";
import { checkStart, setUpFeature, worldWithBodies } from "../start";
import { freshStart, mergeStarts } from "./merge";

/** Hot reloading: loads, replaces and unloads features in a running match. */

/** Returns true if it has overwritten what play had done. Throws a FeatureError, and changes nothing, if the source doesn't fit. */
export function load(world: MatchWorld, source: string): boolean {
  const { name } = featureFrom(source);
  try {
    return changeFeature(world, name, setupWith(world.assembly.setup, source));
  } catch (error) {
    throw asFeatureError(error, source);
  }
}

/** What a load makes of a setup. */
export function setupWith(setup: Setup, source: string): Setup {
  const { name } = featureFrom(source);
  if (!ownsFeature(setup.game, name)) return { ...setup, loaded: withSources(setup.loaded ?? [], [source]) };
  return { ...setup, game: withSource(setup.game, source), unloaded: setup.unloaded?.filter((each) => each !== name) };
}

export function unload(world: MatchWorld, name: string): void {
  changeFeature(world, name, setupWithout(world.assembly, name));
}

/** A changed minigame goes back to the built-in one. The game's other code only sits this match out, since its pieces may need it. */
function setupWithout(assembly: Assembly, name: string): Setup {
  const { setup, minigame, builtIn } = assembly;
  const { game, loaded, unloaded = [] } = setup;
  const isOther = (source: string): boolean => featureFrom(source).name !== name;
  const others = { ...setup, loaded: loaded?.filter(isOther) };
  if (name !== minigame?.name) return game.code.every(isOther) ? others : { ...others, unloaded: [...unloaded, name] };
  if (!builtIn.some((each) => each.name === name))
    throw new RangeError(`${name} is the game that is being played. Leave it by the pause menu.`);
  return { ...others, game: { ...game, minigame: name, code: game.code.filter(isOther) } };
}

/** The game with this source in it. Throws a FeatureError if that game could not start, as when its pieces don't fit. */
export function withCheckedSource(game: Game, source: string, formerName?: string): Game {
  const changed = withSource(game, source, formerName);
  try {
    checkStart(changed);
  } catch (error) {
    throw asFeatureError(error, source);
  }
  return changed;
}

/** Why a match can't go on with this source as its minigame, if it can't. It is tried on a copy. */
export function reasonToRestart(world: MatchWorld, source: string): string | undefined {
  const { minigame, features } = world.assembly;
  const feature = featureFrom(source);
  if (feature.name !== minigame?.name && !feature.minigame) return undefined;
  const former = features.find(({ name }) => name === feature.name);
  if (phaseOf(world) === "over") return "the last one was over";
  if (feature.minigame?.players !== minigame?.players) return "the number of players has changed";
  if (feature.minigame?.winningScore !== minigame?.winningScore) return "the winning score has changed";
  if (!feature.winner !== !former?.winner || !feature.goal !== !former?.goal) return "the way to win has changed";
  const trial = copyOf(world);
  if (load(trial, source)) return "the game now starts differently";
  const isDecided = trial.assembly.winnerHooks.some((ask) => (ask(trial) ?? NOBODY) !== NOBODY);
  return isDecided ? "the new code would have ended the last one" : undefined;
}

export function copyOf(world: MatchWorld): MatchWorld {
  const copy = worldWithBodies(world.assembly, world.seed);
  copy.restore(world.save());
  return copy;
}

/**
 * Takes out the feature of this name, and puts in the one that the setup has under that name, if any. A `setUp` runs on
 * this world only when its feature first joins, so running a source again changes only what the edit has changed.
 */
function changeFeature(world: MatchWorld, name: string, setup: Setup): boolean {
  const [before, old] = [world.save(), world.assembly];
  const next = assemblyAfter(old, setup);
  const [former, successor] = [old, next].map(({ features }) => features.find((each) => each.name === name));
  try {
    const [was, is] = [old, next].map((each) =>
      former ? startFor(world, name, each) : worldWithBodies(each, world.seed),
    );
    despawnMadeBy(world, name, successor && next);
    const hasOverwritten = mergeStarts(world, was, is, successor !== undefined);
    takeBackAlterations(world, successor ? undefined : name);
    if (!successor) world.authorship.joined.delete(name);
    if (successor && !former) {
      world.authorship.joined.set(name, world.save());
      setUpFeature(world, successor);
    }
    for (const { tick: _, ...note } of is.notes) if (note.feature === name) world.addNote(note);
    switchOnParts(world, name, old);
    return hasOverwritten;
  } catch (error) {
    world.restore(before);
    throw error;
  }
}

/** What this assembly's version of a feature makes of the moment at which the feature joined the match. */
function startFor(world: MatchWorld, name: string, assembly: Assembly): MatchWorld {
  const joined = world.authorship.joined.get(name) as SavedWorld<Assembly> | undefined;
  if (!joined) return freshStart(assembly, world.seed);
  const [start, was, is] = [assembly, joined.assembly, assembly].map((each) => worldWithBodies(each, world.seed));
  start.restore(joined);
  mergeStarts(start, was, is, true);
  const feature = assembly.features.find((each) => each.name === name);
  if (feature) setUpFeature(start, feature);
  return start;
}

/** A successor takes over the feature's entities, but for those that its systems spawned with a component that is gone. */
function despawnMadeBy(world: MatchWorld, name: string, successorsAssembly?: Assembly): void {
  for (const [id, { feature, inSetUp }] of world.authorship.spawned) {
    if (feature !== name) continue;
    const fits = (component: string): boolean => inSetUp || component in (successorsAssembly?.schema ?? {});
    if (!successorsAssembly || !Object.keys(componentsOf(world, id)).every(fits)) world.despawn(id);
  }
}

/** Detaches what a feature that is leaving had attached, and attaches what it had detached. */
function takeBackAlterations(world: MatchWorld, leaving: string | undefined): void {
  for (const [id, alterations] of world.authorship.altered) {
    for (const { feature, component, detached } of alterations) {
      if (!(component in world.schema)) world.authorship.alter(id, component);
      else if (feature !== leaving) continue;
      else if (detached) world.attach(id, component, detached);
      else world.detach(id, component);
    }
  }
}

/** New code gets a new try: whatever of the feature was switched off is on again, as is a system that it has replaced. */
export function switchOnParts(world: MatchWorld, name: string, old: Assembly): void {
  const systems = [
    ...old.schedule.flatMap((system) => (system.author?.feature === name ? system.name : [])),
    ...world.schedule.flatMap(({ replaces }) => replaces ?? []),
  ];
  for (const part of world.off)
    if (part.startsWith(partKey(name, "")) || systems.includes(part)) world.off.delete(part);
}

/** A seek loads the same sources again, and must get the same assembly if anything still holds that. */
const successors = new WeakMap<Assembly, Map<string, WeakRef<Assembly>>>();
/** A drag tries many after one. */
const MAX_SUCCESSORS = 8;

export function assemblyAfter(assembly: Assembly, setup: Setup): Assembly {
  const known = successors.get(assembly) ?? new Map<string, WeakRef<Assembly>>();
  const key = JSON.stringify([setup.loaded, setup.unloaded, setup.game]);
  const next = known.get(key)?.deref() ?? assemble(setup, assembly.builtIn, assembly.derive);
  successors.set(assembly, setRecent(known, key, new WeakRef(next), MAX_SUCCESSORS));
  return next;
}
