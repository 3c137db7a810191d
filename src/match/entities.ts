import { type ComponentData, componentsOf } from "../ecs/inspect";
import { COMPONENTS } from "../sim/components";
import { MATCH } from "../sim/state";
import type { MatchWorld } from "./assembly/assembly";

export interface EntityData {
  readonly id: number;
  /** A word for people. No system asks for it. */
  readonly kind: string;
  readonly components: ComponentData;
}

/** Of the components that could name it, the one that says most: one that it was made with, and that few others have. */
export function kindOf(world: MatchWorld, id: number): string {
  const { spawned, altered } = world.authorship;
  const attacherOf = (component: string): string | undefined =>
    altered.get(id)?.find((each) => each.component === component)?.feature;
  // What a feature attaches to another's entity is a state that it is in, such as Frozen.
  const isOwn = (component: string): boolean => [undefined, spawned.get(id)?.feature].includes(attacherOf(component));
  const commonness = (component: string): number =>
    world.query(component).length + (attacherOf(component) ? world.capacity : 0);
  const [best] = world.assembly.kinds
    .filter(({ component, isImplied }) => world.has(id, component) && (!isImplied || isOwn(component)))
    .sort((one, other) => one.rank - other.rank || commonness(one.component) - commonness(other.component));
  return best?.name ?? "other";
}

/** One entity, whatever later takes its id. */
export interface EntityRef {
  readonly id: number;
  readonly birth: number;
  /** Such as "ball 4". It is kept, since an entity that has gone can't be asked. */
  readonly name: string;
}

export function referTo(world: MatchWorld, id: number): EntityRef {
  return { id, birth: world.births[id], name: `${kindOf(world, id)} ${id}` };
}

export function isPresent(world: MatchWorld, { id, birth }: EntityRef): boolean {
  return world.births[id] === birth && world.exists(id);
}

/** The entities that have all of these. The match's own and the scenery are left out, unless one of these names them. */
export function entitiesOnCourt(world: MatchWorld, names: readonly string[] = []): number[] {
  const hidden = ["MatchState", "Scenery"].filter((name) => !names.includes(name));
  return [...world.query(...names, ...hidden.map((name) => `!${name}`))];
}

/** As on the court, and then the match's own entity if it fits, once a feature has given it a component. */
export function listEntities(world: MatchWorld, terms: readonly string[] = []): number[] {
  const found = entitiesOnCourt(world, terms);
  const hasFeatureState = Object.keys(componentsOf(world, MATCH)).some((name) => !(name in COMPONENTS));
  const isMissing = hasFeatureState && !found.includes(MATCH) && world.query(...terms).includes(MATCH);
  return isMissing ? [...found, MATCH] : found;
}

export function describeEntity(world: MatchWorld, id: number): EntityData {
  return { id, kind: kindOf(world, id), components: componentsOf(world, id) };
}
