import type { Listing } from "../storage/database";
import type { SavedMatch } from "../storage/saved-matches";
import type { Page } from "./page";

/** The unfinished matches but for the one that is being played, the newest first. */
export async function otherMatches(
  { saved, session }: Pick<Page, "saved" | "session">,
  count: number,
): Promise<Listing<SavedMatch>> {
  const { items, total, isWhole } = await saved.list(count + 1);
  const others = items.filter((each) => session.scene?.name !== "play" || !saved.holds(each, session.match));
  return { items: others.slice(0, count), total: total - (items.length - others.length), isWhole };
}

/** Gives the newest of those, now and after each change, until `until` is aborted. */
export function watchNewestMatch(
  page: Pick<Page, "saved" | "session" | "database">,
  until: AbortSignal,
  watcher: (newest: Listing<SavedMatch>) => void,
): void {
  const refresh = async (): Promise<void> => {
    const newest = await otherMatches(page, 1);
    if (!until.aborted) watcher(newest);
  };
  page.database.changed.listen(refresh, until);
  refresh();
}
