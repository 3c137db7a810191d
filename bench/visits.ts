import { type Browser, chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { launchOptions } from "../scripts/chromium.js";
import { startGameServer } from "../test/support/game-server";
import type { Figure } from "./figure";

export const BARE_SCRIPT = buildSync({ entryPoints: ["bench/bare/page.js"], bundle: true, minify: true, write: false })
  .outputFiles[0].text;

export type Visit = <Result>(measure: (page: Page) => Promise<Result>) => Promise<Result>;

/** Each visit is a first visit, in a context of its own. */
function visitor(browser: Browser): Visit {
  return async (measure) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
    try {
      return await measure(await context.newPage());
    } finally {
      await context.close();
    }
  };
}

export async function openBare(page: Page, count = 10, asPoints = false): Promise<void> {
  await page.setContent('<body style="margin: 0; overflow: hidden">');
  await page.addScriptTag({ content: `Object.assign(window, ${JSON.stringify({ count, asPoints })}); ${BARE_SCRIPT}` });
}

export async function withBrowser(measure: (visit: Visit, url: string) => Promise<Figure[]>): Promise<Figure[]> {
  const server = await startGameServer();
  const browser = await chromium.launch(launchOptions());
  try {
    return await measure(visitor(browser), server.url);
  } finally {
    await browser.close();
    await server.stop();
  }
}
