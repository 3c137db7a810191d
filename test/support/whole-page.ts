import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { IDBFactory } from "fake-indexeddb";
import { Window } from "happy-dom";
import { vi } from "vitest";
import { mount } from "../../src/app/mount";
import { Router } from "../../src/app/router";
import { bindShortcuts } from "../../src/app/shortcuts";
import { start } from "../../src/app/start";
import { Page } from "../../src/page/shell/page";
import { readLaunch } from "../../src/page/shell/url";

/** The page with all its screens, on a simulated document. Nothing is drawn, and time passes only when a test says so. */

/** While it is slow, each part that is asked for waits here. */
const line = vi.hoisted(() => ({ isSlow: false, waiting: [], busy: 0 }));

export { line };

vi.mock("../../src/sandbox/sandbox", () => ({ open() {} }));
vi.mock("../../src/page/shell/on-demand", async (original) => ({
  ...(await original()),
  lazy(_, load) {
    let loading = null;
    return async () => {
      if (line.isSlow) await new Promise((arrive, fail) => line.waiting.push({ arrive, fail }));
      line.busy++;
      loading ??= load();
      return loading.finally(() => line.busy--);
    };
  },
}));

const [BODY] = readFileSync("src/index.html", "utf8").match(/<main>.*<\/main>/s);
const GLOBALS = `document location history localStorage sessionStorage matchMedia getComputedStyle innerWidth devicePixelRatio
  navigator Element HTMLElement HTMLInputElement HTMLSelectElement MutationObserver ResizeObserver FormData Event`;

let last = null;

/** Another browser, with nothing stored. */
export async function newBrowser() {
  await last?.close();
  last = null;
  vi.stubGlobal("indexedDB", new IDBFactory());
}

/** Closes the tab that is open, and opens one at this query, or else at the address that the last one had. */
export async function load(query = last?.page.address.search ?? "") {
  const stored = (await last?.close()) ?? {};
  const window = new Window({ url: `http://localhost/${query}` });
  Object.assign(line, { isSlow: false, waiting: [] });
  for (const name of GLOBALS.split(/\s+/))
    vi.stubGlobal(name, name.match(/^(match|get)/) ? window[name].bind(window) : window[name]);
  for (const name of ["window", "top", "self"]) vi.stubGlobal(name, window);
  vi.stubGlobal("addEventListener", window.addEventListener.bind(window));
  vi.stubGlobal("setInterval", () => {});
  Object.defineProperty(window.HTMLElement.prototype, "offsetParent", {
    configurable: true,
    get() {
      return this.closest("[hidden]") ? null : document.body;
    },
  });
  for (const [key, text] of Object.entries(stored)) localStorage.setItem(key, text);
  document.body.innerHTML = BODY;

  const page = new Page({ seed: 1, ...readLaunch(query) });
  const go = new Router(page);
  mount(page, go);
  bindShortcuts(page, go);
  go.scenes.title.open();
  const tab = {
    page,
    go,
    /** Resolves once all that has been started is done, but for what the slow line holds up. */
    async settle() {
      for (let quiet = 0; quiet < 20; quiet++) {
        await new Promise(setImmediate);
        if (line.busy > 0 || page.session.longWork.isRunning) quiet = 0;
      }
    },
    frame(seconds = 0.1) {
      page.session.scene.advance(seconds);
    },
    key(code) {
      for (const type of ["keydown", "keyup"])
        document.activeElement.dispatchEvent(new window.KeyboardEvent(type, { code, bubbles: true, cancelable: true }));
    },
    async close() {
      window.dispatchEvent(new window.Event("pagehide"));
      await page.database.flush();
      page.screens.clear();
      await tab.settle();
      const texts = { ...localStorage };
      await window.happyDOM.abort();
      return texts;
    },
  };
  last = tab;
  await start(page, go, Promise.resolve());
  await tab.settle();
  return tab;
}
