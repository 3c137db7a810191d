import * as v from "valibot";
import { checkShape } from "../../match/formats/json-file";
import type { Segment } from "../../match/formats/open-replay";
import { checkLimits, exportReplay, hasCode } from "../../match/formats/replay";
import type { Match } from "../../match/match";
import { titleOfMatch } from "../../match/setup/setup";
import { SIDES, TICKS_PER_SECOND } from "../../sim/court";
import { isPlayed, scoreOf } from "../../sim/state";
import type { Database, Listing, Table } from "./database";
import { Entry } from "./entry";
import type { ResultLog } from "./results";
import type { Parts } from "./rows";

/** A segment is written anew at each save, until it is this long and the next begins. */
const SEGMENT_TICKS = 60 * TICKS_PER_SECOND;

/** What a menu needs to describe a match without playing it through. The match itself is in the row's parts. */
export const SUMMARY = v.object({
  group: v.literal("unfinished"),
  /** The recording's id. If two tabs play one match on, two rows have it. */
  match: v.string(),
  /** The id of the document that it came from. */
  game: v.optional(v.string()),
  title: v.string(),
  /** Such as "against Hard". */
  opponent: v.optional(v.string()),
  score: v.array(v.number()),
  ticks: v.number(),
  hasCode: v.boolean(),
  counted: v.array(v.string()),
});
export type Summary = v.InferOutput<typeof SUMMARY>;
export const MATCHES: Table<Summary> = { name: "matches", schema: SUMMARY };

export interface SavedMatch extends Summary {
  readonly id: string;
  readonly changed: number;
}

/** A saved match with all that it takes to play it through. */
export interface WholeMatch extends Summary {
  readonly entry: Entry<Summary>;
  readonly replay: string;
  readonly segments: readonly Segment[];
}

/** Each unfinished match: a replay, and segments with the play since, so that no save costs more than the first. */
export class SavedMatches {
  /** Where the match that this tab plays is saved. */
  private current: { readonly match: string; readonly entry: Entry<Summary> } | undefined;
  /** The match whose replay is in that entry, with the cuts that it had then, and where its newest segment starts. */
  private latest: { match: Match; cuts: number; from: number; hasCode: boolean } | undefined;

  constructor(
    private readonly database: Database,
    private readonly results: ResultLog,
  ) {}

  async list(count: number): Promise<Listing<SavedMatch>> {
    const { items, ...rest } = await this.database.list(MATCHES, "unfinished", count);
    return { items: items.flatMap(({ id, changed, value }) => (value ? { ...value, id, changed } : [])), ...rest };
  }

  /** Whether this is where that match is being saved. */
  holds({ id }: SavedMatch, { recording }: Match): boolean {
    return this.current?.match === recording.id && this.current.entry.id === id;
  }

  async read(id: string): Promise<WholeMatch | undefined> {
    const entry = await this.database.get(MATCHES, id);
    return entry?.value && { ...entry.value, entry, ...unpack(entry.parts) };
  }

  /** From now on, saving the match changes this saved one. */
  resume({ entry, counted, match: id }: WholeMatch, match: Match): void {
    match.recording.id = id;
    this.current = { match: id, entry };
    this.latest = undefined;
    for (const what of counted) this.results.count(match, what);
  }

  /** `game` is its document's id. Throws if the match is past a replay's limits. */
  save(match: Match, game?: string, opponent?: string): void {
    const { world, recording } = match;
    if (this.current?.match !== recording.id)
      this.current = { match: recording.id, entry: new Entry(MATCHES.name, recording.id) };
    const { entry } = this.current;
    const added = entry.value && this.newSegment(match);
    const [parts, runsCode] = added ? [{ ...entry.parts, ...added }, this.latest?.hasCode] : this.pack(match);
    const summary: Summary = {
      group: "unfinished",
      match: recording.id,
      game,
      title: titleOfMatch(world.assembly.setup),
      opponent,
      score: SIDES.filter((side) => isPlayed(world, side)).map((side) => scoreOf(world, side)),
      ticks: recording.length,
      hasCode: runsCode === true,
      counted: this.results.countedOf(match),
    };
    this.database.save(entry, summary, parts);
  }

  /** For a match that has been finished. */
  forget({ recording }: Match): void {
    if (this.current?.match === recording.id && this.current.entry.value)
      this.database.save(this.current.entry, undefined);
  }

  /** Resolves to a way to undo that. */
  async giveUp(id: string): Promise<() => void> {
    const entry = await this.database.get(MATCHES, id);
    if (!entry) return (): void => {};
    const { value, parts, changed } = entry;
    this.database.save(entry, undefined);
    return (): void => this.database.add(Object.assign(entry, { value, parts, changed }));
  }

  /** Undefined if more has changed than ticks being added. */
  private newSegment(match: Match): Parts | undefined {
    const { latest } = this;
    const { assembly, length, actions, cuts } = match.recording;
    if (latest?.match !== match || latest.cuts !== cuts.length) return undefined;
    checkLimits(assembly.features, assembly.rules, length, actions);
    const { from } = latest;
    if (length - from >= SEGMENT_TICKS) latest.from = length;
    return partOf({ from, commands: match.recording.textBetween(from, length), endHash: match.endHash() });
  }

  /** Each source that was run is a part of its own, so it is stored once however often it ran, and written once. */
  private pack(match: Match): [Parts, hasCode: boolean] {
    const { actions, length, cuts } = match.recording;
    const sources = new Map<string, string>();
    const replay = exportReplay(match, (source) => {
      if (!sources.has(source)) sources.set(source, `source ${sources.size}`);
      return sources.get(source) ?? "";
    });
    // The edits in a tick that is only half done are in no replay yet.
    const isWhole = actions.every(({ tick, after }) => tick < length || after === undefined);
    this.latest = isWhole ? { match, cuts: cuts.length, from: length, hasCode: hasCode(replay) } : undefined;
    return [{ replay, ...Object.fromEntries([...sources].map(([text, name]) => [name, text])) }, hasCode(replay)];
  }
}

export function partOf({ from, commands, endHash }: Segment): Parts {
  return { [`segment ${from}`]: JSON.stringify({ from, commands, endHash }) };
}

export const SEGMENT = v.object({
  from: v.number(),
  commands: v.tuple([v.number(), v.string(), v.string()]),
  endHash: v.string(),
});

/** Throws if a segment is damaged. */
export function unpack(parts: Parts): Pick<WholeMatch, "replay" | "segments"> {
  const replay = (parts.replay ?? "").replace(/(?<="text":)"(source \d+)"/g, (_, name) => JSON.stringify(parts[name]));
  const segments = Object.entries(parts)
    .flatMap(([name, text]): Segment[] =>
      name.startsWith("segment") && text
        ? [checkShape("saved match", v.pipe(v.string(), v.parseJson(), SEGMENT), text)]
        : [],
    )
    .sort((one, other) => one.from - other.from);
  return { replay, segments };
}
