import type { Match } from "../match/match";
import type { Session } from "../page/shell/session";
import type { GameDocument } from "../page/storage/game-document";
import type { RecordStore } from "../page/storage/records";
import type { SavedMatches } from "../page/storage/saved-matches";
import { report } from "../page/ui/notices";
import { TICKS_PER_SECOND } from "../sim/court";
import { phaseOf } from "../sim/state";

/** A crash loses at most five seconds: this much, and the time that a write takes. An orderly exit loses nothing. */
const AUTOSAVE_SECONDS = 4;

/** Keeps the records and the match in progress stored. */
export class Autosave {
  private kept: { match: Match; tick: number; cuts: number; id: string; at: number; isTooLarge: boolean } | undefined;

  constructor(
    private readonly saved: SavedMatches,
    private readonly records: RecordStore,
  ) {}

  /** By the clock too, since edits are made while time stands still, and a slowed game has fewer ticks. */
  isDue(match: Match): boolean {
    const { tick = 0, at = Infinity } = this.kept?.match === match ? this.kept : {};
    const seconds = Math.max((match.world.tick - tick) / TICKS_PER_SECOND, (performance.now() - at) / 1000);
    return match.isOver || seconds >= AUTOSAVE_SECONDS;
  }

  save({ match, doc, recordKey }: Pick<Session, "match" | "doc" | "recordKey">, opponent?: string): void {
    // A countdown has nothing to lose.
    if (match.recording.origin || phaseOf(match.world) === "countdown") return;
    const last = this.kept?.match === match ? this.kept : undefined;
    const now = { tick: match.world.tick, cuts: match.recording.cuts.length, id: doc.id };
    // An idle tab must not bring back a match that another has played on, finished or given up.
    if (last?.tick === now.tick && last.cuts === now.cuts && last.id === now.id) return;
    this.kept = { match, ...now, at: performance.now(), isTooLarge: last?.isTooLarge ?? false };
    this.records.update(match, recordKey);
    if (match.isOver) this.saved.forget(match);
    else if (!this.kept.isTooLarge) this.kept.isTooLarge = !this.trySave(match, doc, opponent);
  }

  private trySave(match: Match, doc: GameDocument, opponent?: string): boolean {
    try {
      this.saved.save(match, doc.id, opponent);
      return true;
    } catch (error) {
      report(`From here on, play is not saved. ${(error as Error).message}`);
      return false;
    }
  }
}
