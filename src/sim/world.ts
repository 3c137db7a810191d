import { createEntityIndex, createWorld, hasComponent, query } from "bitecs";
import { COMPONENT_NAMES, COMPONENTS, type ComponentName, type Stores } from "./components";
import { COUNTDOWN_TICKS, NOBODY } from "./court";
import { Events } from "./events";
import { mostBalls, type Rules } from "./rules";

/** These three entities are spawned first and never removed, so their ids are known. */
export const MATCH = 1;
export const PADDLES: readonly number[] = [2, 3];
/** Spawned next. */
export const FIRST_BALL = 4;
/** bitECS never hands out this id. */
export const NO_ENTITY = 0;

export const MAX_TWINS = 3;
export const MAX_POWER_UPS = 3;
/** Room for the match, paddles, twins and power-ups, and for whatever a new system spawns. */
const SPARE_IDS = 64;

export interface World {
  readonly rules: Rules;
  readonly seed: number;
  /** How many ticks have finished. */
  tick: number;
  /** One more than the highest possible entity id. */
  readonly capacity: number;
  readonly ids: ReturnType<typeof createEntityIndex>;
  readonly components: Stores;
  /** The entities that have each component. Taken once, because each `query()` costs time and garbage. */
  readonly having: Record<ComponentName, readonly number[]>;
  readonly events: Events;
  /** This tick's command for each side. The host fills in the players', and the AI its own. */
  readonly commands: Int16Array;
  /** True while `commands` come from a recording, which the AI must not overrule. */
  replaying: boolean;
  /** The names of the systems that are switched off. */
  readonly off: Set<string>;
  /** Working space for a list of ids. It means nothing outside the system that is using it. */
  readonly scratch: Int32Array;
}

export type Phase = "countdown" | "playing" | "over";

export function createEmptyWorld(rules: Rules, seed: number): World {
  const capacity = mostBalls(rules) + SPARE_IDS;
  const components = createStores(capacity);
  const ids = createEntityIndex();
  const context: World = {
    rules,
    seed,
    tick: 0,
    capacity,
    ids,
    components,
    having: byComponent(() => []),
    events: new Events(components.Position),
    commands: new Int16Array(2),
    replaying: false,
    off: new Set(),
    scratch: new Int32Array(capacity),
  };
  const world = createWorld(context, ids);
  for (const name of COMPONENT_NAMES) world.having[name] = query(world, [components[name]]) as readonly number[];
  return world;
}

function createStores(capacity: number): Stores {
  return byComponent((name) =>
    Object.fromEntries(Object.keys(COMPONENTS[name]).map((field) => [field, new Float64Array(capacity)])),
  ) as Stores;
}

function byComponent<T>(create: (name: ComponentName) => T): Record<ComponentName, T> {
  return Object.fromEntries(COMPONENT_NAMES.map((name) => [name, create(name)])) as Record<ComponentName, T>;
}

export function has(world: World, entity: number, name: ComponentName): boolean {
  return hasComponent(world, entity, world.components[name]);
}

export function isAI(world: World, side: number): boolean {
  return has(world, PADDLES[side], "AIControl");
}

export function scoreOf(world: World, side: number): number {
  return world.components.Score.points[PADDLES[side]];
}

export function phaseOf(world: World): Phase {
  if (world.components.MatchState.winner[MATCH] !== NOBODY) return "over";
  return world.tick < COUNTDOWN_TICKS ? "countdown" : "playing";
}
