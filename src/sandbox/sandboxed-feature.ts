import type { Drawing } from "../kit/feature";
import type { Pen } from "../kit/show";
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
      if (!details.frame) world.chance.draws = draws;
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

  /** Drawing is no part of a match, so a drawing that fails stays off only in the world that is being shown. */
  drawing(index: number): Pick<Drawing, "draw" | "drawAll"> {
    const entry = { path: ["drawings", index, "draw"], part: `${this.name}'s drawing ${index + 1}` };
    const failed = new WeakSet<Game>();
    const drawAll = (penFor: (id: number) => Pen, world: GameWorld, ids: readonly number[]): void => {
      if (ids.length === 0 || failed.has(world.game)) return;
      const { seconds, isCrowded, right } = penFor(ids[0]);
      const bodies = ids.map((id) => [id, penFor(id).x, penFor(id).y, penFor(id).recoil]);
      try {
        const strokes = this.runOrThrow(world, entry, { frame: { seconds, isCrowded, right, bodies } }) as Stroke[];
        for (const [id, method, ...args] of strokes) (penFor(id)[method] as (...args: unknown[]) => void)(...args);
      } catch (error) {
        failed.add(world.game);
        this.report(world, entry, error);
      }
    };
    return { drawAll, draw: (pen, world, id) => drawAll(() => pen, world as never, [id]) } as Pick<
      Drawing,
      "draw" | "drawAll"
    >;
  }

  private report(world: GameWorld, { part }: EntryPoint, error: unknown): void {
    const { cause, line, message } = error as FeatureError;
    world.tell({ feature: this.name, stopped: part, line, text: String(cause ?? message) });
  }
}
