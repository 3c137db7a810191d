let hasAsked = false;

/**
 * A browser may otherwise clear a site's storage when the disk is short, or after a time with no visit. Firefox asks
 * the player, so this follows only a press that says why: Keep, or a backup.
 */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  (async (): Promise<unknown> => navigator.storage.persist())().catch(() => {});
}
