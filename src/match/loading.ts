import { checkName } from "../ecs/check";
import { componentsOf, type Fields, fieldsOf } from "../ecs/inspect";
import type { Feature } from "../kit/feature";
import type { Alteration } from "../sim/authorship";
import { type Assembly, assemble, type MatchWorld } from "./assembly";
import { asFeatureError } from "./feature-error";
import type { Setup } from "./setup";
import { setUpFeature, worldWithBodies } from "./start";
import { featureFrom, withTexts } from "./texts";

/** Features that join a match in mid-play, and leave it again. */

/** Throws a FeatureError, and changes nothing, if the text doesn't fit. */
export function load(world: MatchWorld, text: string): void {
  const { setup } = world.assembly;
  const { name } = featureFrom(text);
  const list =
    name === setup.minigame || setup.code?.some((each) => featureFrom(each).name === name) ? "code" : "loaded";
  try {
    changeFeature(world, name, { ...setup, [list]: withTexts(setup[list] ?? [], [text]) });
  } catch (error) {
    throw asFeatureError(error, text);
  }
}

export function unload(world: MatchWorld, name: string): void {
  const { setup } = world.assembly;
  checkName("loaded feature", name, namesOfTexts(world.assembly));
  if (name === setup.minigame && !world.assembly.builtIn.some((each) => each.name === name))
    throw new RangeError(`${name} is the game that is being played. Leave it by the pause menu.`);
  const without = (texts?: readonly string[]): string[] | undefined =>
    texts?.filter((text) => featureFrom(text).name !== name);
  changeFeature(world, name, { ...setup, code: without(setup.code), loaded: without(setup.loaded) });
}

/** The features that a game runs from their texts. */
export function textFeaturesOf({ features }: Assembly): Feature[] {
  return features.filter(({ text }) => text !== undefined);
}

/** A match's first setup, with its own code as it has been edited since. A minigame's text, once unloaded, stays so. */
export function setupAsEdited(first: Setup, { setup: now }: Assembly): Setup {
  const others = (first.code ?? []).filter((text) => featureFrom(text).name !== first.minigame);
  return { ...first, code: withTexts(others, now.code ?? []) };
}

export function runningTexts({ features }: Assembly): string[] {
  return features.flatMap(({ text }) => text ?? []);
}

export function namesOfTexts(assembly: Assembly): string[] {
  return textFeaturesOf(assembly).map(({ name }) => name);
}

/** Takes out the feature of this name, and puts in the one that the setup has under that name, if any. */
function changeFeature(world: MatchWorld, name: string, setup: Setup): void {
  const before = world.save();
  const assembly = assemblyAfter(before.assembly, setup);
  const successor = assembly.features.find((feature) => feature.name === name);
  try {
    despawnMadeBy(world, name, successor && assembly);
    world.become(assembly);
    const takenBack = takeBackAlterations(world, name, successor !== undefined);
    updateBodies(world, before.assembly);
    if (successor) setUpFeature(world, successor);
    keepPlayedValues(world, takenBack);
    switchOnParts(world, name, before.assembly);
  } catch (error) {
    world.restore(before);
    throw error;
  }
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

/** A component that the old `setUp` and the new attach alike goes on from where play had brought it. */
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

/** New code gets a new try: whatever of the feature was switched off is on again. */
export function switchOnParts(world: MatchWorld, name: string, old: Assembly): void {
  const systems = old.schedule.filter(({ author }) => author?.feature === name).map((system) => system.name);
  for (const part of world.off) if (part.startsWith(`${name}'s `) || systems.includes(part)) world.off.delete(part);
}

/** The games that have followed each one. A seek loads the same texts again, and must get the same game. */
const successors = new WeakMap<Assembly, Map<string, Assembly>>();

function assemblyAfter(assembly: Assembly, setup: Setup): Assembly {
  const known = successors.get(assembly) ?? new Map<string, Assembly>();
  const key = JSON.stringify([setup.loaded, setup.code]);
  const next = known.get(key) ?? assemble(setup, assembly.builtIn);
  successors.set(assembly, known.set(key, next));
  return next;
}
