import type { Game } from "../../catalog/games";
import { isDeclarationKnown, useReader } from "../../match/setup/sources";
import { linkTo } from "./address";

/** A download that has stalled is given up, so that it can be tried again. */
const TIMEOUT_MS = 45_000;

/** Loads a part of the game when it is first asked for, and tries again after a failure. `name` is that of the file that it imports. */
export function lazy<Part>(name: string, load: () => Promise<Part>): () => Promise<Part> {
  let loading: Promise<Part> | undefined;
  return () => {
    loading ??= fetchFilesOf(name)
      .then(load)
      .catch((cause) => {
        loading = undefined;
        throw new Error("That part of the game didn't load. Check your connection, or reload the page.", { cause });
      });
    return loading;
  };
}

/** A browser remembers an import() that has failed until the page is reloaded, so none is tried before its files have come. */
function fetchFilesOf(name: string): Promise<unknown> {
  // The build's manifest. The dev server has none.
  const parts: Record<string, string[]> = JSON.parse(document.getElementById("parts")?.textContent ?? "{}");
  return Promise.all(
    (parts[name] ?? []).map(async (file) => {
      const response = await fetch(new URL(file, linkTo("")), { signal: AbortSignal.timeout(TIMEOUT_MS) });
      if (!response.ok) throw new Error(`${file} answered ${response.status}.`);
      await response.blob();
    }),
  );
}

export const loadReplayReader = lazy("open-replay", () => import("../../match/formats/open-replay"));
export const loadSources = lazy("sources", () => import("../../sandbox/sources"));
export const openSandbox = lazy("sandbox", async () => (await import("../../sandbox/sandbox")).open());
export const openReader = lazy("declaration", async () =>
  useReader((await import("../../sandbox/declaration")).readDeclaration),
);

/** Lets the titles and pictures in these games' code be read, and runs none of it. If that fails, they show without those. */
export async function readCovers(...games: readonly Game[]): Promise<void> {
  if (games.some(({ code }) => !code.every(isDeclarationKnown))) await openReader().catch(() => {});
}
