import * as v from "valibot";
import { PREFIX, storedTexts } from "./prefix";
import { WRITE, type Write } from "./rows";

/** A page that is closing can't wait for the database. It leaves its last writes in local storage, for the next page. */

const START = `${PREFIX}pending.`;

export function addToJournal(write: Write): void {
  try {
    localStorage.setItem(START + write.writer, JSON.stringify(write));
  } catch {
    // The database may still take it. Until then it is named as not saved.
  }
}

export function removeFromJournal({ writer }: Pick<Write, "writer">): void {
  try {
    localStorage.removeItem(START + writer);
  } catch {
    // Storage is blocked, so there is no journal.
  }
}

/** What a newer version has left is for that version to read. */
export function readJournal(): Write[] {
  return storedTexts(/^pending\./).flatMap(([, text]) => {
    const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), WRITE), text);
    return success ? [output] : [];
  });
}
