import * as v from "valibot";
import type { Match } from "../match/match";
import { exportReplay } from "../match/replay";
import { LEFT, RIGHT } from "../sim/court";
import { scoreOf } from "../sim/state";
import { StoredValue } from "./stored-value";

/** The replay is the match; the rest lets the menu describe it without playing it through. */
export interface SavedMatch {
  readonly mode: string;
  readonly seed: number;
  readonly score: [number, number];
  readonly replay: string;
}

const SCHEMA = v.object({
  mode: v.string(),
  seed: v.number(),
  score: v.tuple([v.number(), v.number()]),
  replay: v.string(),
});

/** The match in progress, for Continue. */
export class SavedMatchStore {
  private readonly stored = new StoredValue<SavedMatch>("match", 1, SCHEMA);

  read(): SavedMatch | undefined {
    return this.stored.read();
  }

  /** Throws if the match is past a replay's limits. */
  save(match: Match): void {
    const { world } = match;
    const score: SavedMatch["score"] = [scoreOf(world, LEFT), scoreOf(world, RIGHT)];
    this.stored.write({ mode: world.rules.mode, seed: world.seed, score, replay: exportReplay(match) });
  }

  /** Leaves another tab's match alone. */
  forget({ world }: Match): void {
    if (this.read()?.seed === world.seed) this.stored.write(undefined);
  }

  /** For one that can't be opened. */
  setAside(): void {
    this.stored.setAside();
  }
}
