import type { Game, Opponent } from "../../catalog/games";
import type { GameDocument } from "../../page/storage/game-document";

/** What a match is opened from. Only `saved` goes on in a saved match: any other is saved beside those, and drops none. */
export type MatchRequest =
  /** `loaded` takes the place of the features that the player has loaded. */
  | { doc: GameDocument; opponent: Opponent; seed?: number; loaded?: readonly string[] }
  /** Without `isAuto`, a stage of the Tour has its fixed tuning. */
  | { stage: number; isAuto: boolean; doc?: GameDocument }
  /** A saved match's id. */
  | { saved: string }
  /** The replay that is on screen, as it stands. */
  | { moment: true };

/**
 * Every place that a screen can lead to. Each fetches what it needs, and asks first if leaving would cost the player a
 * seat. It rejects with an AbortError if they stay, or choose something else meanwhile. app/router.tsx implements it.
 */
export interface Navigation {
  openMatch(request: MatchRequest): Promise<void>;
  title(): Promise<void>;
  /** `suggested` is under Against until the player chooses. */
  games(suggested?: Opponent): Promise<void>;
  custom(suggested?: Opponent): Promise<void>;
  game(doc: GameDocument, suggested?: Opponent): Promise<void>;
  settings(): Promise<void>;
  records(): Promise<void>;
  unfinished(): Promise<void>;
  tour(isAuto?: boolean): Promise<void>;
  online(): Promise<void>;
  invite(game: Game, doc: GameDocument): Promise<void>;
  /** With no document, it sends whatever is running. */
  share(doc?: GameDocument): Promise<void>;
  courts(): Promise<void>;
  editCourt(doc: GameDocument): Promise<void>;
  /** Opens the editor on the code of the game that is on screen. */
  editCode(): Promise<void>;
  /** Opens the editor, perhaps on a file. */
  write(source?: string): Promise<void>;
  toggleDebugger(): Promise<void>;
  watchReplay(): Promise<void>;
  /** A game, a replay, a backup or a feature. */
  openFile(file: File): Promise<void>;
  saveBackup(): Promise<void>;
  openBackup(file: File): Promise<void>;
}
