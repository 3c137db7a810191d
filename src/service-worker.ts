/** The build writes this, from its manifest. Files that are not `offline` are kept only once they have been asked for. */
declare const BUILD: { version: string; files: string[]; offline: string[] };

/** The few parts of a worker's scope that are used here; its full types clash with the page's. */
interface Lifetime extends Event {
  waitUntil(work: Promise<unknown>): void;
}
interface Fetching extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as EventTarget & {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
};

const { scope } = worker.registration;
/** Other games may share this origin, each under its own path. */
const PREFIX = `pong-ecs ${scope} `;
const CACHE = PREFIX + BUILD.version;
const FILES = BUILD.files.map((name) => new URL(name, scope).href);
const PAGE = new URL("index.html", scope).href;
/** On a line that is up but dead, the cached page is better than a wait. */
const TIMEOUT_MS = 4000;

worker.addEventListener("install", (event) => (event as Lifetime).waitUntil(install()));
worker.addEventListener("activate", (event) => (event as Lifetime).waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const fetching = event as Fetching;
  const address = fetching.request.url.split(/[?#]/)[0];
  if (address === scope || address === PAGE) fetching.respondWith(newestPage(fetching.request.url));
  else if (FILES.includes(address)) fetching.respondWith(cachedFile(address));
});

async function install(): Promise<void> {
  const files = [PAGE, ...BUILD.offline.map((name) => new URL(name, scope).href)];
  const cache = await caches.open(CACHE);
  await cache.addAll(files.map((file) => new Request(file, { cache: file === PAGE ? "no-cache" : "default" })));
  // Safe in mid-match: an open page keeps the code that it has, and is never reloaded.
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await worker.clients.claim();
}

/** The host's answer, a redirect or a refusal too, unless the host or the line is down. So a reload brings a new version. */
async function newestPage(address: string): Promise<Response> {
  const kept = await recall(PAGE);
  const options: RequestInit = { cache: "no-cache", redirect: "manual" };
  if (!kept) return fetch(address, options);
  try {
    const response = await fetch(address, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) });
    // All of it first, since a line can die in the middle.
    const text = await response.clone().text();
    if (response.ok && needsOnlyOurFiles(text)) await keep(PAGE, response);
    if (response.status < 500) return response.ok ? new Response(text, response) : response;
  } catch {
    // The cached page stands in.
  }
  // A copy, since a navigation refuses a response that came by a redirect.
  return new Response(kept.body, kept);
}

/** A page that names other files comes with a new worker, which will cache it together with them. */
function needsOnlyOurFiles(page: string): boolean {
  const named = page.match(/[\w.-]+\.[0-9a-f]{8}\.(js|css)/g);
  return named?.every((name) => FILES.includes(scope + name)) ?? false;
}

/** A file's name holds a hash of its content, so a cached one is never stale. */
async function cachedFile(address: string): Promise<Response> {
  const cached = await recall(address);
  if (cached) return cached;
  const response = await fetch(address);
  // A sign-in may have answered with its own page.
  if (response.ok && !response.redirected) await keep(address, response);
  return response;
}

/** Storage may be full or broken, and the game then does without it. */
function recall(address: string): Promise<Response | undefined> {
  return caches.match(address, { cacheName: CACHE }).catch(() => undefined);
}

async function keep(address: string, response: Response): Promise<void> {
  const copy = response.clone();
  await caches
    .open(CACHE)
    .then((cache) => cache.put(address, copy))
    .catch(() => {});
}

export {};
