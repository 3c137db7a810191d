import * as v from "valibot";
import { COURT_VERSION, MADE_COURT, type MadeCourt } from "../../match/formats/made-court";
import { StoredCollection } from "./stored-collection";

/** The courts that this player has made or kept. */
export const MY_COURTS = new StoredCollection<MadeCourt & { changed: number }>(
  "court",
  COURT_VERSION,
  v.object({ ...MADE_COURT.entries, changed: v.number() }),
);

/** What comes before a court's id where a built-in court has its name. */
export const MADE = "made:";

export function madeCourt(choice: string | undefined): MadeCourt | undefined {
  return choice?.startsWith(MADE) ? MY_COURTS.list().find(([id]) => MADE + id === choice)?.[1] : undefined;
}

export function titleOf({ name }: MadeCourt): string {
  return name.trim() || "A court with no name";
}
