import * as v from "valibot";
import { COURT_VERSION, isSameCourt, MADE_COURT, type MadeCourt } from "../../match/formats/game-file";
import { StoredCollection } from "./stored-collection";

const STORED_COURT = v.object({ ...MADE_COURT.entries, changed: v.number() });
const MOST_RECEIVED = 8;

type StoredCourt = MadeCourt & { changed: number };

/** The courts and games that this player has made or kept. */
export const MY_COURTS = new StoredCollection<StoredCourt>("court", COURT_VERSION, STORED_COURT);
/** The last few that came by a link or a file and were opened, kept or not. */
export const RECEIVED = new StoredCollection<StoredCourt>("received", COURT_VERSION, STORED_COURT);

export function keptIdOf(court: MadeCourt, collection = MY_COURTS): string | undefined {
  return collection.list().find(([, kept]) => isSameCourt(kept, court))?.[0];
}

export function keepCourt(court: MadeCourt): void {
  if (!keptIdOf(court)) MY_COURTS.keep(court);
}

export function rememberReceived(court: MadeCourt): void {
  if (keptIdOf(court) || keptIdOf(court, RECEIVED)) return;
  for (const [id] of RECEIVED.list().slice(MOST_RECEIVED - 1)) RECEIVED.remove(id);
  RECEIVED.keep(court);
}

/** What comes before a court's id where a built-in court has its name. */
export const MADE = "made:";

export function madeCourt(choice: string | undefined): MadeCourt | undefined {
  return choice?.startsWith(MADE) ? MY_COURTS.list().find(([id]) => MADE + id === choice)?.[1] : undefined;
}

export function titleOf({ name }: MadeCourt): string {
  return name.trim() || "A court with no name";
}
