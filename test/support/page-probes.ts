import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";

/** Measurements of the page that the tests guard and the benchmark prints. */

/** From the next load on, `window.gl` counts draw calls and live GPU objects. */
export function instrument(page: Page) {
  return page.addInitScript(`{
    const gl = (window.gl = { draws: 0, objects: 0 });
    const context = WebGL2RenderingContext.prototype;
    for (const name of Object.getOwnPropertyNames(context)) {
      const counter = /^draw(Arrays|Elements|Range)/.test(name) ? ["draws", 1] : /^create/.test(name) ? ["objects", 1] : /^delete/.test(name) ? ["objects", -1] : null;
      if (!counter) continue;
      const original = context[name];
      context[name] = function (...args) {
        gl[counter[0]] += counter[1];
        return original.apply(this, args);
      };
    }
  }`);
}

/** The most draw calls in any of the next frames. */
export function mostDrawCalls(page: Page, frames = 20): Promise<number> {
  return page.evaluate(`(async () => {
    let most = 0;
    await new Promise(requestAnimationFrame);
    for (let frame = 0; frame < ${frames}; frame++) {
      const before = gl.draws;
      await new Promise(requestAnimationFrame);
      most = Math.max(most, gl.draws - before);
    }
    return most;
  })()`);
}

/** Gzipped bytes of all that a first visit fetches, from the title to the first serve. */
export async function bytesBeforeFirstServe(page: Page, url: string): Promise<number> {
  const fetched = new Set<string>();
  page.on("request", (request) => fetched.add(request.url()));
  await page.goto(url);
  // A headless browser skips these, and a real one fetches them.
  const links = await page
    .locator("link[rel=icon], link[rel=manifest]")
    .evaluateAll((all) => all.map((link) => (link as HTMLLinkElement).href));
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => window.pong?.state().mode === "classic" && pong.state().phase === "playing");
  let bytes = 0;
  for (const address of new Set([...fetched, ...links]))
    bytes += gzipSync(await (await fetch(address)).arrayBuffer()).length;
  return bytes;
}

/** Frames from an input event until the left paddle is drawn elsewhere. 1 is the very next frame. */
export async function framesToAnswer(page: Page, eventType: string, send: () => Promise<void>): Promise<number> {
  await page.evaluate(`{
    const canvas = document.getElementById("canvas");
    const gl = canvas.getContext("webgl2");
    const column = new Uint8Array(4 * canvas.height);
    // Runs after the game's own callback in each frame, while the picture can still be read.
    const paddleEdge = () => {
      gl.readPixels(Math.round((canvas.width * 64) / 1280), 8, 1, canvas.height - 16, gl.RGBA, gl.UNSIGNED_BYTE, column);
      return column.findIndex((value, at) => at % 4 === 0 && value > 240 && column[at + 2] < 120);
    };
    let frames = -Infinity;
    addEventListener("${eventType}", () => { frames = 0; }, { once: true, capture: true });
    window.answered = new Promise((resolve) => {
      let resting;
      requestAnimationFrame(function watch() {
        const edge = paddleEdge();
        // A frame in which nothing has moved is not drawn, and reads as empty.
        if (++frames > 0 && ((edge >= 0 && edge !== resting) || frames > 60)) return resolve(frames);
        if (edge >= 0) resting = edge;
        requestAnimationFrame(watch);
      });
    });
    new Promise(requestAnimationFrame);
  }`);
  await send();
  return page.evaluate("answered");
}

/** An expression for the values in one of the game's tables, the newest first. The page must have opened the database. */
export function rowsIn(table: "games" | "matches"): string {
  return `new Promise((resolve, reject) => {
    const opening = indexedDB.open("pong-ecs.data");
    opening.onerror = () => reject(opening.error);
    opening.onupgradeneeded = () => opening.transaction.abort();
    opening.onsuccess = () => {
      const request = opening.result.transaction("${table}").objectStore("${table}").getAll();
      request.onsuccess = () => resolve(request.result.sort((a, b) => b.changed - a.changed).map(({ value }) => value));
      opening.result.close();
    };
  })`;
}

/** From now on, counts in `window.renders` each time that Preact renders the screens, the toasts or the badges. */
export async function countRenders(page: Page): Promise<void> {
  // Its render() starts by reading the holder's nodeType.
  await page.evaluate(`window.renders = 0;
    const script = document.querySelector("script[type=module]").src;
    for (const id of ["screens", "toasts", "badges"])
      Object.defineProperty(document.getElementById(id), "nodeType", {
        get: () => (new Error().stack.includes(script) && renders++, Node.ELEMENT_NODE),
      });`);
}
