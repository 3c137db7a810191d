import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, Game, SMALL, test } from "../../e2e/game";
import { continueFrozen, openWith, stored } from "../../e2e/saved";
import { startStaticHost } from "../support/static-host";

/** The released matches again, in the built game. If one fails for a change of rule, advice.ts says what to do. */

test.use(SMALL);

test("each replay opens paused at tick 0, and reaches its score", async ({ game, page }) => {
  await game.open();
  for (const [name, { ticks, score }] of Object.entries(JSON.parse(readFileSync("fixtures/pinned.json", "utf8")))) {
    await page.evaluate((text) => pong.importReplay(text), readFileSync(`fixtures/replays/${name}.json`, "utf8"));
    expect(await game.state()).toMatchObject({ tick: 0, paused: true });
    await page.evaluate((tick) => pong.seek(tick), ticks);
    expect(await game.state()).toMatchObject({ tick: ticks, score: { left: score[0], right: score[1] } });
  }
});

test("a saved match of version 2 opens whole, and one with a damaged segment says so and stays", async ({
  game,
  page,
}) => {
  const fixture = JSON.parse(readFileSync("fixtures/saved-match-v2.json", "utf8"));
  const last = fixture["pong-ecs.match.8700"];
  await openWith(game, fixture);
  await continueFrozen(game);
  expect((await game.state()).tick).toBe(9400);

  const stamp = 0.5;
  const damaged = Object.entries({ ...fixture, "pong-ecs.match.8700": { ...last, endHash: "0".repeat(16) } });
  await openWith(game, Object.fromEntries(damaged.map(([key, value]) => [key, { ...value, stamp }])));
  await game.button("Unfinished matches: 2").click();
  await page.locator("#unfinished-list button").first().click();
  await expect(page.getByRole("alert")).toContainText("plays differently by tick 9400");
  await expect.poll(() => game.rows("matches")).toHaveLength(2);
});

test("what version 1 stored opens whole", async ({ game, page }) => {
  const fixture = JSON.parse(readFileSync("fixtures/storage-v1.json", "utf8"));
  await openWith(game, fixture);
  await game.button(/^Records/).click();
  await expect(page.locator("#records dd")).toHaveText(["87", "23", "–", "0 – 0", "5 – 0", "3 – 0", "1 – 0", "0 – 0"]);
  await page.keyboard.press("Escape");
  await game.button("Settings").click();
  await expect(page.getByLabel("1972")).toBeChecked();
  await page.getByLabel("Neon").check();
  expect(await stored(page, "settings")).toMatchObject({
    ...fixture["pong-ecs.settings"],
    theme: "neon",
    version: 4,
    against: fixture["pong-ecs.settings"].difficulty,
  });
  await page.keyboard.press("Escape");
  await continueFrozen(game);
  expect(await game.state()).toMatchObject({
    mode: "arcade",
    tick: JSON.parse(fixture["pong-ecs.match"].replay).ticks,
  });
});

test("a site takes in what its last release stored, and has a backup of its own", async ({ page }) => {
  const { stored } = JSON.parse(readFileSync("fixtures/website-storage-v1.json", "utf8"));
  const folder = mkdtempSync(join(tmpdir(), "pong-site-"));
  execFileSync(process.execPath, ["lib/cli.js", "export", "examples/coins.ts", folder]);
  const host = await startStaticHost(folder);
  const [site, failed] = [new Game(page, host.url), []];
  page.on("response", (response) => response.status() >= 400 && failed.push(response.url()));
  await site.open();
  await page.evaluate((stored) => Object.assign(localStorage, stored), stored);
  await site.open();
  await expect(site.button(/^Play/)).toContainText("Best 1");
  await site.button("Unfinished matches: 1").click();
  await site.button("Back").click();
  await site.button("Settings").click();
  const [download] = await Promise.all([page.waitForEvent("download"), site.button("Save a backup").click()]);
  const backup = JSON.parse(readFileSync(await download.path(), "utf8"));
  expect(backup).toMatchObject({ site: "Coins", matches: [{}] });
  const [{ ticks }] = backup.matches;
  await page.setInputFiles("#backup-file", "fixtures/backup-v1.json");
  await expect(page.getByRole("alert")).toContainText("from Pong itself");
  await site.button("Back").click();
  await site.holdTime();
  await site.button(/^Continue/).click();
  await expect.poll(async () => (await site.state()).tick).toBe(ticks);
  host.stop();
  rmSync(folder, { recursive: true });
  expect(failed).toEqual([]);
});

test("what version 4 stored opens whole", async ({ game, page }) => {
  const { stored } = JSON.parse(readFileSync("fixtures/storage-v4.json", "utf8"));
  await page.addInitScript((stored) => Object.assign(localStorage, stored), stored);
  await game.open("?paused");
  await game.button(/^Games/).click();
  await expect(game.button(/^Breakout Alone · best \d/)).toBeVisible();
  await expect(game.button(/^कोर्ट/)).toBeVisible();
  await expect(page.locator("#shelf")).toContainText("Sent to youCarnival");
  await game.button("Back").click();
  await game.button(/^Continue/).click();
  await page.waitForFunction(() => pong.state().minigame === "lasers");
  await page.evaluate(() => pong.seek(900));
  expect((await game.state()).tick).toBe(900);
  await expect(page.locator("#notice")).toBeHidden();
});
