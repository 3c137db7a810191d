import type { FieldAddress } from "../ecs/inspect";
import type { Assignment } from "../ecs/stack";
import type { Drawing } from "../kit/feature";
import type { Assembly, MatchWorld } from "../match/assembly/assembly";
import { partKey } from "../match/assembly/hooks";
import { FeatureError, lineWith } from "../match/setup/feature-error";
import type { Engine } from "./engine";
import { explain } from "./explain";
import type { Call, Reply, Stroke, Written } from "./messages";
import { Transaction } from "./transaction";

/** One function of a feature: the keys that lead to it, and what it is called in a message and when it is off. */
export interface EntryPoint {
  readonly path: readonly (string | number)[];
  readonly part: string;
}

type Writes = ConstructorParameters<typeof Transaction>[1];

const assemblyIds = new WeakMap<Assembly, number>();
let assemblyCount = 0;

/** Calls the functions of one loaded feature, and sees to it that a function which goes wrong does no harm. */
export class SandboxedFeature {
  /** By system, the lists with which it did nothing in a tick with no events. It would do nothing again, so it is not called. */
  private readonly idle = new Map<string, string>();

  constructor(
    private readonly name: string,
    private readonly source: string,
    private readonly script: string,
    private readonly call: Engine["call"],
  ) {}

  /** A function that fails is switched off in this world. Every world that plays this tick does the same, a replay too. */
  run(world: MatchWorld, entry: EntryPoint, args: readonly unknown[], writes?: Writes): unknown {
    if (world.off.has(entry.part)) return undefined;
    try {
      return this.runOrThrow(world, entry, { args }, writes);
    } catch (error) {
      world.off.add(entry.part);
      this.report(world, entry, error);
      return undefined;
    }
  }

  runOrThrow(world: MatchWorld, { path, part }: EntryPoint, details: Call, writes?: Writes): unknown {
    if (!assemblyIds.has(world.assembly)) assemblyIds.set(world.assembly, assemblyCount++);
    const situation =
      path[0] === "systems" && world.events.length === 0 && JSON.stringify([assemblyIds.get(world.assembly), details]);
    if (this.idle.get(part) === situation) return undefined;
    const call = {
      ...details,
      path,
      assembly: assemblyIds.get(world.assembly),
      tick: world.tick,
      watch: world.watch?.address,
      randomState: { seed: world.seed, ...world.randomState },
    };
    const watched = world.watch?.assignments.length ?? 0;
    const [transaction, reply] = this.attempt(world, call, writes);
    const { value, error, events = [], draws = world.randomState.draws, logs = [], hasReadWorld } = reply;
    for (const log of logs) world.addNote({ feature: this.name, ...log });
    const wrong = error ? undefined : transaction.commit();
    if (!error && !wrong) {
      // A trap on the column has seen only the commit.
      if (reply.written) world.watch?.assignments.splice(watched, Infinity, ...reply.written.map(this.asAssignment));
      if (writes) world.events.push(...events);
      world.randomState.draws = draws;
      if (situation && hasReadWorld === false && logs.length === 0) this.idle.set(part, situation);
      return value;
    }
    transaction.undo();
    if (error) throw explain(error, this.script, Object.keys(world.schema), lineWith(this.source, part));
    // A run can be repeated exactly, so the slow way of finding the line costs nothing until it is needed.
    const [second, { written = [] }] = this.attempt(world, { ...call, watch: wrong?.address }, writes);
    second.undo();
    const last = written.at(-1);
    const cause = wrong && last && !last.isNumber ? notANumber(wrong.address, last.value) : wrong?.message;
    throw new FeatureError(cause ?? "", last?.calls[0]?.line ?? lineWith(this.source, part));
  }

  private readonly asAssignment = ({ value, calls }: Written): Assignment => ({
    value: Number(value),
    calls: calls.map(({ file: _, ...call }) => ({ ...call, feature: this.name })),
  });

  /** One retry is for freezing and one for garbage. A nested call may stay discarded, since the outer one is then made again. */
  private attempt(world: MatchWorld, call: Call, writes: Writes, retries = 2): [Transaction, Reply] {
    const transaction = new Transaction(world, writes);
    const reply = this.call(this.script, call, transaction);
    if (!reply.wasDiscarded || retries === 0) return [transaction, reply];
    transaction.undo();
    return this.attempt(world, { ...call, isRetry: true }, writes, retries - 1);
  }

  drawing(index: number): Pick<Drawing, "drawAll"> {
    const entry = { path: ["drawings", index, "draw"], part: partKey(this.name, `drawing ${index + 1}`) };
    const show = this.forShow(entry);
    return {
      drawAll(penFor, world, ids): void {
        if (ids.length === 0) return;
        const { seconds, isCrowded, right } = penFor(ids[0]);
        const bodies = ids.map((id) => [id, penFor(id).x, penFor(id).y, penFor(id).recoil]);
        const strokes = show(world as unknown as MatchWorld, { frame: { seconds, isCrowded, right, bodies } }) ?? [];
        for (const [id, method, ...args] of strokes as Stroke[])
          (penFor(id)[method] as (...args: unknown[]) => void)(...args);
      },
    };
  }

  hud(): (world: MatchWorld) => unknown {
    const show = this.forShow({ path: ["hud"], part: partKey(this.name, "hud") });
    return (world): unknown => show(world, { args: [] }) ?? {};
  }

  /** Drawings and the HUD are not part of the sim: they don't advance its random numbers, and a fault is not recorded. */
  private forShow(entry: EntryPoint): (world: MatchWorld, details: Call) => unknown {
    const failed = new WeakSet<Assembly>();
    const shownTicks = new WeakMap<MatchWorld, number>();
    return (world, details): unknown => {
      const { draws } = world.randomState;
      const { length } = world.notes;
      // While time stands still it runs in each frame, and would log the same each time.
      const isRepeat = shownTicks.get(world) === world.tick;
      shownTicks.set(world, world.tick);
      try {
        const shown = failed.has(world.assembly) ? undefined : this.runOrThrow(world, entry, details);
        if (isRepeat) world.notes.length = length;
        return shown;
      } catch (error) {
        failed.add(world.assembly);
        this.report(world, entry, error);
        return undefined;
      } finally {
        world.randomState.draws = draws;
      }
    };
  }

  private report(world: MatchWorld, { part }: EntryPoint, error: unknown): void {
    const { cause, line, message } = error as FeatureError;
    world.addNote({ feature: this.name, stopped: part, line, text: String(cause ?? message) });
  }
}

function notANumber({ component, field }: FieldAddress, value: string): string {
  const advice = field === "colour" && value.startsWith('"') ? ` Use colour(${value}).` : "";
  return `It wrote ${value} to ${component}.${field}, but a field holds only numbers.${advice}`;
}
