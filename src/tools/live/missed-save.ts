/** The dev server announces a save only to the pages that are listening, and one that is still loading is not. */
export async function reloadIfStale(): Promise<void> {
  const scripts = performance.getEntriesByType("resource").filter(({ name }) => /\.js(\?|$)/.test(name));
  for (const { name } of scripts) {
    const [ours, newest] = [await fetch(name, { cache: "force-cache" }), await fetch(name, { cache: "no-store" })];
    // A build that has failed answers with an error page, and its fix will be announced.
    if (!ours.ok || !newest.ok) return;
    if ((await ours.text()) !== (await newest.text())) return location.reload();
  }
}
