import type { Game } from "../../catalog/games";
import { isDeclarationKnown, useReader } from "../../match/sources";

/** A download that has stalled is given up, so that it can be tried again. */
const TIMEOUT_MS = 45_000;

/** Loads a part of the game the first time that it is asked for, and tries again after a failure. */
export function fetchPart<Part>(
  name: string,
  files: readonly string[],
  load: () => Promise<Part>,
): () => Promise<Part> {
  let loading: Promise<Part> | undefined;
  return () => {
    loading ??= fetchAhead(files)
      .then(load)
      .catch((cause) => {
        loading = undefined;
        throw new Error(`The ${name} didn't load. Check your connection, or reload the page.`, { cause });
      });
    return loading;
  };
}

/** Chromium remembers an import() that has failed until the page is reloaded, so none is tried before its files have come. */
function fetchAhead(files: readonly string[]): Promise<unknown> {
  const { imports = {} } = JSON.parse(document.querySelector("script[type=importmap]")?.textContent ?? "{}");
  const addresses = Object.values<string>(imports).filter((address) =>
    files.some((file) => address.includes(`/${file}`)),
  );
  return Promise.all(
    addresses.map(async (address) => {
      // By the page's address without a name and password, which fetch() refuses.
      const response = await fetch(new URL(address, location.origin + location.pathname), {
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
      await response.blob();
    }),
  );
}

export const loadReplayReader = fetchPart(
  "replay reader",
  ["open-replay"],
  () => import("../../match/formats/open-replay"),
);

export const openSandbox = fetchPart(
  "sandbox",
  ["sandbox", "declaration", "emscripten-module", "ffi", "module-"],
  async () => (await import("../../sandbox/sandbox")).open(),
);
export const loadSources = fetchPart("source code", ["sources"], () => import("../../sandbox/sources"));

export const openReader = fetchPart("code reader", ["declaration"], async () =>
  useReader((await import("../../sandbox/declaration")).readDeclaration),
);

/** Lets the titles and pictures in these games' code be read, and runs none of it. If that fails, they show without those. */
export async function readCovers(...games: readonly Game[]): Promise<void> {
  if (games.some(({ code }) => !code.every(isDeclarationKnown))) await openReader().catch(() => {});
}
