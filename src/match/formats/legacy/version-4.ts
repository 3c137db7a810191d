import { checkName } from "../../../ecs/check";
import { componentsOf, type Fields, fieldsOf } from "../../../ecs/inspect";
import type { Alteration } from "../../../sim/authorship";
import { assemblyAfter, switchOnParts } from "../../actions/loading";
import type { Assembly, MatchWorld } from "../../assembly/assembly";
import type { Setup } from "../../setup/setup";
import { featureFrom, namesOfSourceFeatures, withSources } from "../../setup/sources";
import { setUpFeature, worldWithBodies } from "../../start";

/** `load` and `unload` as replays of version 4 recorded them: each ran the new `setUp` on top of what the old one had done. */

export function load(world: MatchWorld, source: string): void {
  const { setup } = world.assembly;
  const { game, loaded = [], unloaded } = setup;
  const { name } = featureFrom(source);
  const isInCode = game.code.some((each) => featureFrom(each).name === name) && !unloaded?.includes(name);
  if (name === game.minigame || isInCode)
    changeFeature(world, name, { ...setup, game: { ...game, code: withSources(game.code, [source]) } });
  else changeFeature(world, name, { ...setup, loaded: withSources(loaded, [source]) });
}

export function unload(world: MatchWorld, name: string): void {
  const { setup } = world.assembly;
  const { game, loaded, unloaded = [] } = setup;
  checkName("loaded feature", name, namesOfSourceFeatures(world.assembly));
  const isOther = (source: string): boolean => featureFrom(source).name !== name;
  const changes =
    name === game.minigame ? { game: { ...game, code: game.code.filter(isOther) } } : { unloaded: [...unloaded, name] };
  changeFeature(world, name, { ...setup, ...changes, loaded: loaded?.filter(isOther) });
}

function changeFeature(world: MatchWorld, name: string, setup: Setup): void {
  const old = world.assembly;
  const assembly = assemblyAfter(old, setup);
  const successor = assembly.features.find((feature) => feature.name === name);
  despawnMadeBy(world, name, successor && assembly);
  world.setAssembly(assembly);
  const takenBack = takeBackAlterations(world, name, successor !== undefined);
  updateBodies(world, old);
  if (successor) setUpFeature(world, successor);
  keepPlayedValues(world, takenBack);
  switchOnParts(world, name, old);
}

/** A successor takes over what the feature's systems have spawned, unless its game lacks one of their components. */
function despawnMadeBy(world: MatchWorld, name: string, successorsAssembly?: Assembly): void {
  for (const [id, { feature, inSetUp }] of world.authorship.spawned) {
    if (feature !== name) continue;
    const fits =
      successorsAssembly && Object.keys(componentsOf(world, id)).every((each) => each in successorsAssembly.schema);
    if (inSetUp || !fits) world.despawn(id);
  }
}

interface TakenBack extends Alteration {
  readonly id: number;
  /** What play had made of an attached component. */
  readonly played?: Fields;
}

/** Detaches what the feature attached, and attaches what it detached. A successor takes over what its systems did. */
function takeBackAlterations(world: MatchWorld, name: string, hasSuccessor: boolean): TakenBack[] {
  const takenBack: TakenBack[] = [];
  for (const [id, alterations] of world.authorship.altered) {
    for (const alteration of alterations) {
      const { feature, inSetUp, component, detached } = alteration;
      if (!(component in world.schema)) world.authorship.alter(id, component);
      else if (feature !== name || (hasSuccessor && !inSetUp)) continue;
      else if (detached) world.attach(id, component, detached);
      else {
        takenBack.push({ ...alteration, id, played: fieldsOf(world, id, component) });
        world.detach(id, component);
      }
    }
  }
  return takenBack;
}

/** Keeps a component's current values if both versions attach it with the same fields. */
function keepPlayedValues(world: MatchWorld, takenBack: readonly TakenBack[]): void {
  for (const { id, component, attached, played } of takenBack) {
    const again = world.authorship.altered.get(id)?.find((each) => each.component === component);
    if (again && JSON.stringify(again.attached) === JSON.stringify(attached)) world.add(id, component, played);
  }
}

/** Gives each paddle and ball whatever differs between a fresh start of the old game and one of the new. */
function updateBodies(world: MatchWorld, old: Assembly): void {
  const [oldStart, newStart] = [old, world.assembly].map((assembly) => worldWithBodies(assembly, world.seed));
  const [firstBall] = newStart.query("Ball");
  for (const body of [...world.query("Paddle"), ...world.query("Ball")]) {
    const model = world.has(body, "Paddle") ? body : firstBall;
    const [was, is] = [componentsOf(oldStart, model), componentsOf(newStart, model)];
    for (const name in was) if (!is[name] && name in world.schema) world.detach(body, name);
    for (const [name, fields] of Object.entries(is)) {
      const changed = Object.entries(fields).filter(([field, value]) => value !== was[name]?.[field]);
      if (!world.has(body, name) && !was[name]) world.attach(body, name, fields);
      else if (world.has(body, name)) for (const [field, value] of changed) world.components[name][field][body] = value;
    }
  }
}
