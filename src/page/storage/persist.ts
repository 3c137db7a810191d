let hasAsked = false;

/** A browser may otherwise clear a site's storage when the disk is short, or after a time with no visit. */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  (async (): Promise<unknown> => navigator.storage.persist())().catch(() => {});
}
