import { type Change, type ComponentData, changesBetween, componentsOf } from "../../ecs/inspect";
import type { Command } from "../../sim/command";
import type { GameEvent } from "../../sim/events";
import type { MatchWorld } from "../assembly/assembly";
import { type EntityRef, referTo } from "../entities";
import { type Match, WRITERS } from "../match";

export interface SystemStep {
  readonly system: string;
  readonly changes: Change[];
  /** Those that this system emitted. */
  readonly events: GameEvent[];
}

/** For the debugger, which tells of an entity that came or went in one line. */
export interface DescribedStep extends SystemStep {
  readonly spawned: readonly EntityRef[];
  readonly despawned: readonly EntityRef[];
}

export const AT_THE_END = "This is the end of the match: seek back to step through it.";

/** Runs the next system that is on, passes over those after it that are off, and says what it did. */
export function stepOneSystem(match: Match, commands: readonly [Command, Command]): DescribedStep {
  const { world } = match;
  if (match.isOver) throw new Error(AT_THE_END);
  const isNextOff = (): boolean => world.off.has(world.schedule[match.cursor].name);
  if (world.schedule.every(({ name }) => world.off.has(name)))
    throw new Error("Every sim system is off: switch one on first.");
  while (isNextOff()) match.stepSystem(...commands);

  const { name } = world.schedule[match.cursor];
  // Measured around the system alone, so that the start of a tick and recorded edits are not put down to it.
  let before = lookAt(world);
  let after = before;
  match.afterWrite = (writer): void => {
    if (writer === WRITERS.beginTick) before = lookAt(world);
    if (writer === name) after = lookAt(world);
  };
  try {
    match.stepSystem(...commands);
  } finally {
    match.afterWrite = undefined;
  }
  while (match.cursor > 0 && isNextOff()) match.stepSystem(...commands);

  const onlyIn = (one: Look, other: Look): EntityRef[] =>
    [...one.refs.values()].filter(({ birth }) => !other.refs.has(birth));
  return {
    system: name,
    changes: changesBetween(before.entities, after.entities).map(({ id: birth, ...change }) => ({
      id: ((after.refs.get(birth) ?? before.refs.get(birth)) as EntityRef).id,
      ...change,
    })),
    events: after.events.slice(before.events.length),
    spawned: onlyIn(after, before),
    despawned: onlyIn(before, after),
  };
}

/** By birth, since one system may despawn an entity and give its id to another. */
interface Look {
  readonly refs: Map<number, EntityRef>;
  readonly entities: Map<number, ComponentData>;
  readonly events: GameEvent[];
}

function lookAt(world: MatchWorld): Look {
  const byBirth = <Value>(read: (world: MatchWorld, id: number) => Value): Map<number, Value> =>
    new Map(world.query().map((id) => [world.births[id], read(world, id)]));
  return { refs: byBirth(referTo), entities: byBirth(componentsOf), events: [...world.events] };
}
