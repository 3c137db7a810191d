import { dequal } from "dequal/lite";
import { type ComponentData, dumpWorld } from "../../ecs/inspect";
import type { Action } from "../../match/actions/actions";
import type { Assembly } from "../../match/assembly/assembly";
import { AHEAD_TICKS, type BallPath, copyAt, followBalls } from "../../match/history/futures";
import { Match, type Moment } from "../../match/match";
import { Recording, type TimedAction } from "../../match/recording/recording";
import type { Setup } from "../../match/setup/setup";
import { startWorld } from "../../match/start";
import { finish } from "../../match/work";
import { type Command, STILL } from "../../sim/command";
import { LEFT, RIGHT } from "../../sim/court";
import { inOrder, orderOf } from "../../sim/order";
import { World } from "../../sim/world";

type Dump = [id: number, components: ComponentData][];

/** The current rally, as plain data that means something to code with other components, systems and values. */
export interface Handover {
  readonly setup: Setup;
  readonly seed: number;
  readonly moment: Moment;
  /** The world just before the serve, and as the old code began a game. */
  readonly serve: { tick: number; off: string[]; order: string[]; entities: Dump };
  readonly fresh: Dump;
  /** From the serve to the end of the recording. */
  readonly commands: [Command, Command][];
  readonly actions: TimedAction[];
}

export function handOver(match: Match): Handover {
  const { recording, moment, firstTick } = match;
  const { seed, length } = recording;
  const served = recording.ticksWith("ballServed").findLast((tick) => tick <= moment.tick) ?? 0;
  const tick = Math.max(served - 1, firstTick);
  const { world, actionsDone } = finish(copyAt(match, { tick, cursor: 0 }));
  return {
    setup: world.assembly.setup,
    seed,
    moment,
    serve: { tick, off: [...world.off], order: orderOf(world), entities: [...dumpWorld(world)] },
    fresh: [...dumpWorld(startWorld(world.assembly, seed))],
    commands: Array.from({ length: length - tick }, (_, at) => [
      recording.commandAt(tick + at, LEFT),
      recording.commandAt(tick + at, RIGHT),
    ]),
    actions: recording.actions.slice(actionsDone),
  };
}

/** Where the balls go in the rally, by this code. */
export function pathsOf(match: Match, { serve, moment }: Handover): BallPath[] {
  return finish(followBalls(finish(copyAt(match, { tick: serve.tick, cursor: 0 })), moment.tick + AHEAD_TICKS));
}

/** A match that starts at the serve, with all that the new code would have set up differently. */
export function matchAtServe({ seed, serve, fresh }: Handover, assembly: Assembly): Match {
  const world = new World(assembly, seed);
  const [before, after] = [new Map(fresh), dumpWorld(startWorld(assembly, seed))];
  const played = new Map(serve.entities);
  for (const id of new Set([...played.keys(), ...after.keys()])) {
    const components = merge(before.get(id), after.get(id), played.get(id)) as ComponentData | undefined;
    if (!components || id >= world.capacity) continue;
    world.create(id);
    for (const name in assembly.schema) if (components[name]) world.add(id, name, components[name]);
  }
  world.tick = serve.tick;
  for (const name of serve.off) world.off.add(name);
  world.schedule = inOrder(assembly, serve.order);
  const recording = new Recording(assembly, seed, world.save());
  while (recording.length < serve.tick) recording.append(STILL, STILL);
  return new Match(recording);
}

/** What play has made of a value, unless the code has changed its beginning. */
function merge(before: unknown, after: unknown, played: unknown): unknown {
  if (dequal(before, after)) return played;
  if (![before, after, played].every((each) => typeof each === "object")) return after;
  const [old, fresh, now] = [before, after, played] as Record<string, unknown>[];
  return Object.fromEntries(
    Object.keys({ ...now, ...fresh }).map((key) => [key, merge(old[key], fresh[key], now[key])]),
  );
}

/** Plays the rally as if live: the players do as they did, and the AI thinks afresh. Returns the edits that were refused. */
export function playAgain(match: Match, { commands, actions, moment }: Handover): string[] {
  const waiting = [...actions];
  const refusals: string[] = [];
  const actIfDue = (): void => {
    while (waiting.length > 0) {
      const { tick, after, ...action } = waiting[0];
      const cursor = match.world.schedule.findIndex(({ name }) => name === after) + 1;
      if (tick > match.world.tick || (tick === match.world.tick && cursor > match.cursor)) return;
      waiting.shift();
      try {
        match.act(action as Action);
      } catch (error) {
        refusals.push((error as Error).message);
      }
    }
  };
  const runSystems = (count: number, [left, right]: readonly Command[]): void => {
    for (let done = 0; done < count && !match.isOver; done++) {
      match.stepSystem(left, right);
      actIfDue();
    }
  };
  actIfDue();
  for (const pair of commands) runSystems(match.world.schedule.length, pair);
  const cursor = Math.min(moment.cursor, match.world.schedule.length - 1);
  if (moment.tick < match.recording.length) finish(match.goTo({ tick: moment.tick, cursor }));
  else runSystems(cursor, commands.at(-1) ?? [STILL, STILL]);
  return refusals;
}
