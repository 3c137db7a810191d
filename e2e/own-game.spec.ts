import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import express from "express";
import { unzipSync } from "fflate";
import { startGameServer } from "../test/support/game-server";
import { startSlowLine } from "../test/support/slow-line";
import { startStaticHost } from "../test/support/static-host";
import { expect, Game, SMALL, test } from "./game";
import { coinsForTwo } from "./tutorial";

/** The end of the tutorial: a game of one's own, online and as a website. */

test.use(SMALL);

const TITLE = "</script><b>$& Coins";
/** Whoever presses the button wins. */
const SOURCE = coinsForTwo()
  .replace('"Coins"', () => JSON.stringify(TITLE))
  .replace("scoreOf(world, side) >= 10", 'world.held(side, "lift")');

async function openShare(game: Game) {
  await game.open();
  await game.page.evaluate((source) => pong.load(source), SOURCE);
  await game.page.keyboard.press("KeyP");
  await game.button("Share").click();
}

test("a guest reads the code first, plays through a slow line and a reload, and keeps the game", async ({
  page,
  browser,
}) => {
  const server = await startGameServer();
  const line = await startSlowLine(server.port, 75);
  const [host, guest] = [new Game(page, server.url), new Game(await browser.newPage(SMALL), line.url)];
  try {
    await openShare(host);
    await host.button("Invite a friend").click();
    await expect(page.locator("#invitation-code")).toHaveText(/^\w{5}$/);
    const fetched: string[] = [];
    guest.page.on("request", (request) => fetched.push(request.url()));
    await guest.open(`?room=${await page.locator("#invitation-code").innerText()}`);
    await expect(guest.page.locator("#game-title")).toHaveText(TITLE);
    expect(await guest.page.locator("#game-source").textContent()).toBe(SOURCE);
    await expect(page.locator("#lobby-heading")).toHaveText("Waiting for a friend");
    expect(fetched.filter((address) => address.endsWith(".wasm"))).toEqual([]);
    await guest.button("Keep").click();
    await guest.button("Play").click();
    await expect(page.locator("#lobby")).toBeHidden();

    await guest.page.reload();
    await guest.page.waitForFunction(() => window.pong?.state().mode === "online" && pong.state().tick > 360);
    await expect(guest.page.locator("#lobby")).toBeHidden();
    const spectator = new Game(await browser.newPage(SMALL), server.url);
    await spectator.open(new URL(page.url()).search);
    await spectator.button("Play").click();
    await expect(spectator.page.locator("#status-name")).toContainText("Watching");
    await expect(spectator.page.locator(".screen:visible")).toHaveCount(0);
    await spectator.page.close();
    await guest.page.keyboard.down("KeyD");
    await guest.page.waitForFunction(() => pong.state().phase === "over");
    await guest.page.keyboard.up("KeyD");
    await expect(guest.page.locator("#result-heading")).toHaveText("You win");
    await expect(page.locator("#result")).toBeVisible();
    expect(await host.hash()).toBe(await guest.hash());
    await expect(guest.button("Kept")).toBeVisible();
  } finally {
    await guest.page.close();
    line.stop();
    await server.stop();
  }
});

test("Share and the command give the same site, which plays its one game and keeps its own storage @main", async ({
  game,
  page,
}, info) => {
  await openShare(game);
  const download = async (name: string) =>
    (await Promise.all([page.waitForEvent("download"), game.button(name).click()]))[0].path();
  const zipped = unzipSync(readFileSync(await download("Save as a website")));
  const folder = info.outputPath("site");
  execFileSync(process.execPath, ["lib/cli.js", "export", await download("Save as a file"), folder]);
  const names = readdirSync(folder);
  expect(Object.keys(zipped).sort()).toEqual(names.sort());
  expect(names.filter((name) => !readFileSync(join(folder, name)).equals(zipped[name]))).toEqual([]);
  expect(names.filter((name) => /editor|worker|online|\.map$|^licenses/.test(name))).toEqual(["licenses.txt"]);
  expect(Object.values(zipped).reduce((sum, bytes) => sum + bytes.length, 0)).toBeLessThan(3e6);

  const host = await startStaticHost();
  host.answer = express.Router().use(["/one", "/two"], express.static(folder));
  const missing: string[] = [];
  page.on("response", (response) => response.status() >= 400 && missing.push(response.url()));
  try {
    const site = new Game(page, `${host.url}one/`);
    await site.open("?mode=tour&debug");
    await expect(page).toHaveTitle(TITLE);
    await expect(page.locator("#title h2")).toHaveText(TITLE);
    await expect(page.locator("#title").getByRole("button")).toHaveText([/Play/, "Settings"]);
    await expect(page.getByRole("radio")).toHaveCount(7);
    expect(await site.findBarriers()).toEqual([]);
    await page.getByRole("radio", { name: "Easy" }).check();
    await site.button("Play").click();
    await site.step(400);
    await new Game(page, `${host.url}two/`).open();
    await expect(page.getByRole("radio", { name: "Auto" })).toBeChecked();
    await expect(site.button(/^Continue/)).toBeHidden();

    await site.open();
    await site.button(/^Continue/).click();
    await expect(page.locator("#title")).toBeHidden();
    await page.evaluate(() => pong.pause());
    await page.keyboard.press("KeyD");
    await site.step(1);
    await expect(page.locator("#result").getByRole("button")).toHaveText([
      "Play again",
      "Watch replay",
      "Save replay",
      "Main menu",
    ]);
    await site.button("Watch replay").click();
    await expect(page.locator("#timeline")).toBeVisible();
    expect(missing).toEqual([]);
  } finally {
    host.stop();
  }
});
