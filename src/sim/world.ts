import { freeId, NO_ENTITY, type Prefab as PrefabOf, spawnAs } from "../ecs/entities";
import { restoreSnapshot, type Snapshot } from "../ecs/snapshot";
import type { SystemOf } from "../ecs/system";
import { createEcsWorld, type EcsWorld, has, type Query as QueryOf } from "../ecs/world";
import { COMPANIONS, COMPONENTS, type Components, type Values } from "./components";
import { COUNTDOWN_TICKS, NOBODY } from "./court";
import { Events } from "./events";
import { mostBalls, type Rules } from "./rules";

export type Prefab = PrefabOf<Components>;
export type Query = QueryOf<Components>;
export type System<Lists extends string = string> = SystemOf<Components, World, Lists>;

/** Gives a system its types, so that `run` knows the lists that its queries name. */
export function defineSystem<Lists extends string>(system: System<Lists>): System {
  return system;
}

export const MAX_SPAWNED = 300;
/** Ids beyond the balls', for the match, the paddles, twins and power-ups. Replays hold ids, so this is fixed. */
const SPARE_IDS = 16;
const SCENERY_IDS = 4;

export interface World extends EcsWorld<Components> {
  readonly rules: Rules;
  readonly seed: number;
  /** Each kind of spawner has ids of its own, so none can use up or shift another's. */
  readonly idsFor: Record<"game" | "scenery" | "extras" | "pieces", readonly [from: number, below: number]>;
  readonly events: Events;
  /** This tick's command for each side. The host fills in the players', and the AI its own. */
  readonly commands: Int16Array;
  /** True while `commands` come from a recording, which the AI must not overrule. */
  replaying: boolean;
  /** Working space for a list of ids. It means nothing outside the system that is using it. */
  readonly scratch: Int32Array;
}

/** A ball that lacks one of these lies still, and no system minds it. */
export const BALLS: Query = ["Ball", "Position", "Velocity"];

export type Phase = "countdown" | "playing" | "over";

export function createEmptyWorld(rules: Rules, seed: number): World {
  const scenery = mostBalls(rules) + SPARE_IDS;
  const extras = scenery + SCENERY_IDS;
  const pieces = extras + MAX_SPAWNED;
  const capacity = pieces + (rules.pieces?.length ?? 0);
  const world = createEcsWorld(COMPONENTS, COMPANIONS, capacity, {
    rules,
    seed,
    idsFor: {
      game: [1, scenery],
      scenery: [scenery, extras],
      extras: [extras, pieces],
      pieces: [pieces, capacity],
    } as const,
    events: new Events(),
    commands: new Int16Array(2),
    replaying: false,
    scratch: new Int32Array(capacity),
  });
  world.events.positions = world.components.Position;
  return world;
}

/** Returns the new entity, or NO_ENTITY if there is no room. */
export function spawn(world: World, prefab: Prefab, ids = world.idsFor.game): number {
  const id = freeId(world, ids[0], ids[1]);
  return id === NO_ENTITY ? id : spawnAs(world, id, prefab);
}

export function restoreWorld(world: World, snapshot: Snapshot): void {
  restoreSnapshot(world, snapshot);
  world.events.clear();
}

/** There is always exactly one. */
export function matchOf(world: World): number {
  return world.having.MatchState[0];
}

export function matchState(world: World, field: keyof Values<"MatchState">): number {
  return world.components.MatchState[field][matchOf(world)];
}

/** Each side always has exactly one, with a Position and a Score. */
export function paddleOf(world: World, side: number): number {
  const paddles = world.having.Paddle;
  return paddles[world.components.Paddle.side[paddles[0]] === side ? 0 : 1];
}

export function isAI(world: World, side: number): boolean {
  return has(world, paddleOf(world, side), "AIControl");
}

export function scoreOf(world: World, side: number): number {
  return world.components.Score.points[paddleOf(world, side)];
}

export function phaseOf(world: World): Phase {
  if (world.components.MatchState.winner[matchOf(world)] !== NOBODY) return "over";
  return world.tick < COUNTDOWN_TICKS ? "countdown" : "playing";
}
