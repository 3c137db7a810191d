import type { Match } from "../match/match";
import type { RecordStore } from "../page/storage/records";
import type { SavedMatchStore } from "../page/storage/saved-match";
import { report } from "../page/ui/notices";
import { TICKS_PER_SECOND } from "../sim/court";
import { phaseOf } from "../sim/state";

/** The most play that a crash can lose. An orderly exit loses none. */
const AUTOSAVE_TICKS = 5 * TICKS_PER_SECOND;

/** Keeps the records and the match in progress stored. */
export class Autosave {
  private kept: { match: Match; tick: number; actions: number; isTooLarge: boolean } | undefined;

  constructor(
    private readonly saved: SavedMatchStore,
    private readonly records: RecordStore,
  ) {}

  isDue(match: Match): boolean {
    const keptTick = this.kept?.match === match ? this.kept.tick : 0;
    return match.isOver || match.world.tick - keptTick >= AUTOSAVE_TICKS;
  }

  save(match: Match): void {
    // A countdown has nothing to lose, and must not replace the match that it offers back.
    if (match.recording.origin || phaseOf(match.world) === "countdown") return;
    const last = this.kept?.match === match ? this.kept : undefined;
    const actions = match.recording.actions.length;
    // An idle tab must not write its old match over a busy tab's.
    if (last?.tick === match.world.tick && last.actions === actions) return;
    this.kept = { match, tick: match.world.tick, actions, isTooLarge: last?.isTooLarge ?? false };
    this.records.update(match);
    if (match.isOver) this.saved.forget(match);
    else if (!this.kept.isTooLarge) this.kept.isTooLarge = !this.trySave(match);
  }

  private trySave(match: Match): boolean {
    try {
      this.saved.save(match);
      return true;
    } catch (error) {
      report(`From here on, play is not saved. ${(error as Error).message}`);
      return false;
    }
  }
}
