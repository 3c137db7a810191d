import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { autosave } from "./autosave";
import { type Figure, median, times } from "./figure";
import { type Visit, withBrowser } from "./visits";

const LOADS = 9;
const KEYS = 60;
const MAX_RATIO = 1.5;

/** A backup in which each game is a Lasers with code of its own, and each match is 100 seconds long. */
function backupWith(games: number, matches: number): Buffer {
  const backup = JSON.parse(readFileSync("fixtures/backup-v1.json", "utf8"));
  const lasers = readFileSync("src/catalog/minigames/lasers.ts", "utf8");
  const match = backup.matches.find(({ title }) => title === "Classic");
  backup.games = Array.from({ length: games }, (_, at) => ({
    id: `game${at}`,
    changed: at,
    game: { mode: "classic", options: {}, pieces: [], code: [lasers.replace('"Lasers"', `"Lasers ${at}"`)] },
    files: [],
    isKept: true,
    isReceived: false,
    recordKey: `game ${at}`,
  }));
  backup.matches = Array.from({ length: matches }, (_, at) => ({ ...match, id: `match${at}`, match: `match${at}` }));
  return Buffer.from(JSON.stringify(backup));
}

/** In milliseconds: from the address to Continue, from the press to the shelf's first frame, and a keystroke's tasks. */
async function costsWith(page: Page, url: string, buffer: Buffer): Promise<number[]> {
  await page.route("**/language-worker*", (route) => route.abort());
  await page.goto(`${url}?paused`);
  await page.waitForFunction(() => window.pong);
  await page.getByRole("button", { name: "Settings" }).click();
  await page.setInputFiles("#backup-file", { name: "backup.json", mimeType: "application/json", buffer });
  await page.getByText("The backup has added").waitFor({ timeout: 120_000 });
  await page.addInitScript(`
    window.whenShown = (id) => new Promise((resolve) => {
      const check = () => document.getElementById(id) && resolve(performance.now());
      new MutationObserver(check).observe(document, { subtree: true, childList: true });
    });
    window.offered = whenShown("continue");`);

  const [titles, shelves]: number[][] = [[], []];
  for (let load = 0; load < LOADS; load++) {
    await page.goto(`${url}?paused`);
    titles.push(await page.evaluate("offered"));
    await page.waitForTimeout(700);
    shelves.push(
      await page.evaluate(`(async () => {
        const [started, shown] = [performance.now(), whenShown("games")];
        document.getElementById("shelf-button").click();
        await shown;
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        return performance.now() - started;
      })()`),
    );
  }

  await page.goto(`${url}?paused`);
  await page.getByRole("button", { name: /^Write a feature/ }).click();
  await page.locator(".cm-content").pressSequentially("// warming up ", { delay: 50 });
  await page.evaluate(() => pong.pause());
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const before = await busy();
  await page.keyboard.type("x".repeat(KEYS), { delay: 50 });
  return [median(titles), median(shelves), (1000 * ((await busy()) - before)) / KEYS];
}

async function fullShelf(visit: Visit, url: string): Promise<Figure[]> {
  const few = await visit((page) => costsWith(page, url, backupWith(5, 5)));
  const many = await visit((page) => costsWith(page, url, backupWith(500, 50)));
  return ["The title with Continue", "Opening the shelf", "A keystroke"].map((name, at) => ({
    name: `${name}, with 500 games and 50 matches`,
    measured: `${many[at].toFixed(1)} ms: ${times(many[at], few[at])}`,
    baseline: `with five of each, ${few[at].toFixed(1)} ms`,
    target: `≤ ${MAX_RATIO} ×`,
    holds: many[at] <= MAX_RATIO * few[at],
  }));
}

export function measureStorage(): Promise<Figure[]> {
  return withBrowser(async (visit, url) => [...(await fullShelf(visit, url)), await autosave(visit, url)]);
}
