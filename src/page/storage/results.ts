import * as v from "valibot";
import type { Match } from "../../match/match";
import { StoredValue } from "./stored-value";

/** A saved match carries its own list, so only those in open tabs need this one. */
const MAX_MATCHES = 50;

const SCHEMA = v.object({ matches: v.array(v.object({ id: v.string(), counted: v.array(v.string()) })) });

/** What has been counted of each recent match, so that a rewind, a reload or a second tab counts nothing twice. */
export class ResultLog {
  private readonly stored = new StoredValue("results", 1, SCHEMA);

  countedOf({ recording }: Match): string[] {
    return this.stored.read()?.matches.find(({ id }) => id === recording.id)?.counted ?? [];
  }

  /** Returns false if this has been counted already. */
  count(match: Match, what: string): boolean {
    const counted = this.countedOf(match);
    if (counted.includes(what)) return false;
    const { id } = match.recording;
    const others = this.stored.read()?.matches.filter((each) => each.id !== id) ?? [];
    this.stored.write({ matches: [...others, { id, counted: [...counted, what] }].slice(-MAX_MATCHES) });
    return true;
  }
}
