/** After the first serve, so that filling the cache never competes with the first match for the line. */
const DELAY_MS = 4000;

export function workOffline(): void {
  if (process.env.NODE_ENV !== "production") return;
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register(new URL("../service-worker.ts", import.meta.url), { type: "module" });
    } catch {
      // Plain HTTP, a private window or a sandboxed frame: the game just needs the network.
    }
  }, DELAY_MS);
}
