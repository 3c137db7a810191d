/** The dev server announces a save only to the pages that are listening, and one that is still loading is not. */
export async function reloadIfStale(): Promise<void> {
  const scripts = performance.getEntriesByType("resource").filter(({ name }) => /\.js(\?|$)/.test(name));
  const read = async (address: string, cache: RequestCache): Promise<string> =>
    (await fetch(address, { cache })).text();
  for (const { name } of scripts) {
    if ((await read(name, "force-cache")) !== (await read(name, "no-store"))) return location.reload();
  }
}
