import * as v from "valibot";
import { checkLimits, exportReplay } from "../../match/formats/replay";
import type { Match } from "../../match/match";
import { titleOfMatch } from "../../match/setup";
import { SIDES, TICKS_PER_SECOND } from "../../sim/court";
import { isPlayed, scoreOf } from "../../sim/state";
import { StoredValue, storedIds } from "./stored-value";

/** A segment is written anew at each save, until it is this long and the next begins. */
const SEGMENT_TICKS = 60 * TICKS_PER_SECOND;

/** A browser gives a site about five million characters, and drafts and games need them more. */
const MAX_CHARACTERS = 1_000_000;
const MAX_EARLIER = 2;

const score = v.array(v.number());
/** The replay is the match, and the stamp ties its segments to it. The rest lets the menu describe it without playing it through. */
const START = v.object({
  id: v.optional(v.string()),
  mode: v.string(),
  seed: v.number(),
  score,
  replay: v.string(),
  stamp: v.optional(v.number()),
});
const SEGMENT = v.object({
  stamp: v.number(),
  from: v.number(),
  commands: v.tuple([v.number(), v.string(), v.string()]),
  endHash: v.string(),
  score,
});
const EARLIER = v.object({
  matches: v.array(v.object({ ...START.entries, id: v.string(), segments: v.array(SEGMENT) })),
});
type Start = v.InferOutput<typeof START>;
type StoredSegment = v.InferOutput<typeof SEGMENT>;
export type SavedMatch = Start & { readonly id: string; readonly segments: readonly StoredSegment[] };

/** The match in progress, for Continue: a replay, and segments with the play since, so that no save costs more than the first. */
export class SavedMatchStore {
  private readonly start = new StoredValue<Start>("match", 3, START);
  /** Saved matches that were replaced by one that the player had not asked for in their place, newest first. */
  private readonly earlier = new StoredValue<{ matches: SavedMatch[] }>("earlier-matches", 1, EARLIER);
  /** What the next match to be saved does with those before it. Unless told, it replaces only the newest. */
  onReplace: "keep" | "drop" | undefined;
  /** The match whose replay this tab stored, with the cuts that it had then, and where its newest segment starts. */
  private latest: { match: Match; cuts: number; stamp: number; from: number } | undefined;

  read(): SavedMatch | undefined {
    const start = this.start.read();
    const segments = allSegments()
      .flatMap((stored) => stored.read() ?? [])
      .filter(({ stamp }) => stamp === start?.stamp)
      .sort((one, other) => one.from - other.from);
    return start && { ...start, id: idOf(start), score: (segments.at(-1) ?? start).score, segments };
  }

  readEarlier(): SavedMatch[] {
    return this.earlier.read()?.matches ?? [];
  }

  /** Throws if the match is past a replay's limits. */
  save(match: Match): void {
    if (!this.saveSegment(match)) this.saveWhole(match);
  }

  /** Leaves another tab's match alone. */
  forget({ recording }: Match): void {
    const start = this.start.read();
    if (!start || idOf(start) !== recording.id) return;
    for (const stored of [this.start, ...allSegments()]) stored.write(undefined);
  }

  /** For a saved match that can't be opened. */
  setAside(): void {
    for (const stored of [this.start, ...allSegments()]) stored.setAside();
  }

  /** Returns false if more has changed than ticks being added: by an edit, or by another tab. */
  private saveSegment(match: Match): boolean {
    const { latest } = this;
    const { assembly, length, actions, cuts } = match.recording;
    if (latest?.match !== match || latest.cuts !== cuts.length || latest.stamp !== this.start.read()?.stamp)
      return false;
    checkLimits(assembly.features, assembly.rules, length, actions);
    const { stamp, from } = latest;
    if (length - from >= SEGMENT_TICKS) latest.from = length;
    const commands = match.recording.textBetween(from, length);
    return segmentAt(String(from)).write({ stamp, from, commands, endHash: match.endHash(), score: scoreIn(match) });
  }

  private keepAsEarlier(newId: string): void {
    const matches = [this.read() ?? [], this.readEarlier()].flat().filter(({ id }) => id !== newId);
    this.earlier.write(matches.length > 0 ? { matches: matches.slice(0, MAX_EARLIER) } : undefined);
  }

  private saveWhole(match: Match): void {
    const { world, recording } = match;
    const stamp = Math.random();
    const replay = exportReplay(match);
    const { id, seed } = recording;
    if (replay.length > MAX_CHARACTERS)
      throw new RangeError("With all its edits and runs, this match is too large to keep.");
    this.latest = undefined;
    if (this.onReplace === "keep") this.keepAsEarlier(id);
    if (this.onReplace === "drop" && this.read()?.id !== id) this.earlier.write(undefined);
    this.onReplace = undefined;
    if (
      !this.start.write({
        id,
        mode: titleOfMatch(world.assembly.setup),
        seed,
        score: scoreIn(match),
        replay,
        stamp,
      })
    )
      return;
    for (const stored of allSegments()) stored.write(undefined);
    // The edits in a tick that is only half done are in no replay yet.
    if (recording.actions.every(({ tick, after }) => tick < recording.length || after === undefined))
      this.latest = { match, cuts: recording.cuts.length, stamp, from: recording.length };
  }
}

/** Versions 1 and 2 have no id. */
function idOf({ id, seed, stamp }: Start): string {
  return id ?? `${seed}-${stamp}`;
}

function scoreIn({ world }: Match): number[] {
  return SIDES.filter((side) => isPlayed(world, side)).map((side) => scoreOf(world, side));
}

function segmentAt(id: string): StoredValue<StoredSegment> {
  return new StoredValue("match", 3, SEGMENT, id);
}

function allSegments(): StoredValue<StoredSegment>[] {
  return storedIds("match").map(segmentAt);
}
