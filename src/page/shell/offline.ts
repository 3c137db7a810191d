/** After the first serve, so that filling the cache never competes with the first match for the line. */
const DELAY_MS = 4000;

export function workOffline(): void {
  if (process.env.NODE_ENV !== "production") return;
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register(new URL("../../service-worker.ts", import.meta.url), { type: "module" });
      // What came before the worker did goes through it once more, so that it is kept.
      if (!navigator.serviceWorker.controller)
        await new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
      for (const { name } of performance.getEntriesByType("resource"))
        if (/\.[0-9a-f]{8}\.\w+$/.test(name)) await fetch(name);
    } catch {
      // Plain HTTP, a private window or a sandboxed frame: the game just needs the network.
    }
  }, DELAY_MS);
}
