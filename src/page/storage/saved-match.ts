import * as v from "valibot";
import type { Match } from "../../match/match";
import { checkLimits, exportReplay } from "../../match/formats/replay";
import { LEFT, RIGHT, TICKS_PER_SECOND } from "../../sim/court";
import { scoreOf } from "../../sim/state";
import { StoredValue, storedIds } from "./stored-value";

/** A sequel is written anew at each save, until it is this long and the next begins. */
const SEQUEL_TICKS = 60 * TICKS_PER_SECOND;

const score = v.tuple([v.number(), v.number()]);
/** The replay is the match, and the stamp ties its sequels to it. The rest lets the menu describe it without playing it through. */
const START = v.object({
  mode: v.string(),
  seed: v.number(),
  score,
  replay: v.string(),
  stamp: v.optional(v.number()),
});
const SEQUEL = v.object({
  stamp: v.number(),
  from: v.number(),
  commands: v.tuple([v.number(), v.string(), v.string()]),
  endHash: v.string(),
  score,
});
type Start = v.InferOutput<typeof START>;
type Sequel = v.InferOutput<typeof SEQUEL>;
export type SavedMatch = Start & { readonly sequels: readonly Sequel[] };

/** The match in progress, for Continue: a replay, and sequels with the play since, so that no save costs more than the first. */
export class SavedMatchStore {
  private readonly start = new StoredValue<Start>("match", 2, START);
  /** The match whose replay this tab stored, with the cuts that it had then, and where its newest sequel starts. */
  private latest: { match: Match; cuts: number; stamp: number; from: number } | undefined;

  read(): SavedMatch | undefined {
    const start = this.start.read();
    const sequels = allSequels()
      .flatMap((stored) => stored.read() ?? [])
      .filter(({ stamp }) => stamp === start?.stamp)
      .sort((one, other) => one.from - other.from);
    return start && { ...start, score: (sequels.at(-1) ?? start).score, sequels };
  }

  /** Throws if the match is past a replay's limits. */
  save(match: Match): void {
    if (!this.saveSequel(match)) this.saveWhole(match);
  }

  /** Leaves another tab's match alone. */
  forget({ world }: Match): void {
    if (this.start.read()?.seed !== world.seed) return;
    for (const stored of [this.start, ...allSequels()]) stored.write(undefined);
  }

  /** For one that can't be opened. */
  setAside(): void {
    for (const stored of [this.start, ...allSequels()]) stored.setAside();
  }

  /** Returns false if more has changed than ticks being added: by an edit, or by another tab. */
  private saveSequel(match: Match): boolean {
    const { latest } = this;
    const { game, length, actions, cuts } = match.recording;
    if (latest?.match !== match || latest.cuts !== cuts.length || latest.stamp !== this.start.read()?.stamp)
      return false;
    checkLimits(game.features, game.rules, length, actions);
    const { stamp, from } = latest;
    if (length - from >= SEQUEL_TICKS) latest.from = length;
    const commands = match.recording.textBetween(from, length);
    return sequelAt(String(from)).write({ stamp, from, commands, endHash: match.endHash(), score: scoreIn(match) });
  }

  private saveWhole(match: Match): void {
    const { world, recording } = match;
    const stamp = Math.random();
    const replay = exportReplay(match);
    this.latest = undefined;
    if (!this.start.write({ mode: world.rules.mode, seed: world.seed, score: scoreIn(match), replay, stamp })) return;
    for (const stored of allSequels()) stored.write(undefined);
    // The edits in a tick that is only half done are in no replay yet.
    if (recording.actions.every(({ tick, after }) => tick < recording.length || after === undefined))
      this.latest = { match, cuts: recording.cuts.length, stamp, from: recording.length };
  }
}

function scoreIn({ world }: Match): [number, number] {
  return [scoreOf(world, LEFT), scoreOf(world, RIGHT)];
}

function sequelAt(id: string): StoredValue<Sequel> {
  return new StoredValue("match", 2, SEQUEL, id);
}

function allSequels(): StoredValue<Sequel>[] {
  return storedIds("match").map(sequelAt);
}
