import type { Drawing } from "../kit/feature";
import { FeatureError, lineWith } from "../match/feature-error";
import type { Game, GameWorld } from "../match/game";
import type { WorldAccess } from "./engine";
import type { Call, Reply, Stroke } from "./messages";
import { Transaction } from "./transaction";

/** One function of a feature: the keys that lead to it, and what it is called in a message and when it is off. */
export interface EntryPoint {
  readonly path: readonly (string | number)[];
  readonly part: string;
}

type Writes = ConstructorParameters<typeof Transaction>[1];

const gameIds = new WeakMap<Game, number>();
let gameCount = 0;

/** Calls the functions of one loaded feature, and sees to it that a function which goes wrong does no harm. */
export class SandboxedFeature {
  constructor(
    private readonly name: string,
    private readonly text: string,
    private readonly call: (call: Call, access: WorldAccess) => Reply,
  ) {}

  /** A function that fails is switched off in this world. Every world that plays this tick does the same, a replay too. */
  run(world: GameWorld, entry: EntryPoint, args: readonly unknown[], writes?: Writes): unknown {
    if (world.off.has(entry.part)) return undefined;
    try {
      return this.runOrThrow(world, entry, { args }, writes);
    } catch (error) {
      world.off.add(entry.part);
      this.report(world, entry, error);
      return undefined;
    }
  }

  runOrThrow(world: GameWorld, { path, part }: EntryPoint, details: Call, writes?: Writes): unknown {
    if (!gameIds.has(world.game)) gameIds.set(world.game, gameCount++);
    const call = {
      ...details,
      path,
      game: gameIds.get(world.game),
      tick: world.tick,
      chance: { seed: world.seed, ...world.chance },
    };
    const transaction = new Transaction(world, writes);
    const { value, error, events = [], draws = 0, logs = [] } = this.call(call, transaction);
    for (const log of logs) world.tell({ feature: this.name, ...log });
    const wrong = error ? undefined : transaction.commit();
    if (!error && !wrong) {
      if (writes) world.events.push(...events);
      world.chance.draws = draws;
      return value;
    }
    transaction.undo();
    if (error) throw new FeatureError(error.message, error.line ?? lineWith(this.text, part));
    // A run can be repeated exactly, so the slow way of finding the line costs nothing until it is needed.
    const second = new Transaction(world, writes);
    const { line } = this.call({ ...call, watch: wrong?.address }, second);
    second.undo();
    throw new FeatureError(wrong?.message ?? "", line ?? lineWith(this.text, part));
  }

  drawing(index: number): Pick<Drawing, "drawAll"> {
    const entry = { path: ["drawings", index, "draw"], part: `${this.name}'s drawing ${index + 1}` };
    const show = this.forShow(entry);
    return {
      drawAll(penFor, world, ids): void {
        if (ids.length === 0) return;
        const { seconds, isCrowded, right } = penFor(ids[0]);
        const bodies = ids.map((id) => [id, penFor(id).x, penFor(id).y, penFor(id).recoil]);
        const strokes = show(world as unknown as GameWorld, { frame: { seconds, isCrowded, right, bodies } }) ?? [];
        for (const [id, method, ...args] of strokes as Stroke[])
          (penFor(id)[method] as (...args: unknown[]) => void)(...args);
      },
    };
  }

  hud(): (world: GameWorld) => unknown {
    const show = this.forShow({ path: ["hud"], part: `${this.name}'s hud` });
    return (world): unknown => show(world, { args: [] }) ?? {};
  }

  /** What is shown is no part of a match: it uses up no chance, and if it fails it stays off only in that game. */
  private forShow(entry: EntryPoint): (world: GameWorld, details: Call) => unknown {
    const failed = new WeakSet<Game>();
    return (world, details): unknown => {
      const { draws } = world.chance;
      try {
        return failed.has(world.game) ? undefined : this.runOrThrow(world, entry, details);
      } catch (error) {
        failed.add(world.game);
        this.report(world, entry, error);
        return undefined;
      } finally {
        world.chance.draws = draws;
      }
    };
  }

  private report(world: GameWorld, { part }: EntryPoint, error: unknown): void {
    const { cause, line, message } = error as FeatureError;
    world.tell({ feature: this.name, stopped: part, line, text: String(cause ?? message) });
  }
}
