import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { startGameServer } from "../test/support/game-server";
import { startStaticHost } from "../test/support/static-host";
import { expect, Game, SMALL, test } from "./game";

test.use({ ...SMALL, serviceWorkers: "allow" });

test("under a sub-path no request fails, and Online says what it needs @main", async ({ game, page, context }) => {
  const failures: string[] = [];
  context.on("requestfailed", (request) => failures.push(request.url()));
  context.on("response", (response) => response.status() >= 400 && failures.push(response.url()));
  await game.open("?debug");
  await game.button(/^Online/).click();
  await expect(page.getByRole("dialog", { name: "Online" })).toContainText("needs a game server");
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect(failures).toEqual([]);
});

test("it can be installed, and after one visit it starts offline", async ({ page, context }) => {
  const { host, game } = await installed(page);
  const { errors, manifest } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect([errors, manifest.startUrl]).toEqual([[], game.url]);
  for (const { url } of manifest.icons) expect((await fetch(url)).headers.get("content-type")).toBe("image/png");

  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  host.stop();
  await game.open("?mode=classic");
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(10);
});

async function installed(page) {
  const host = await startStaticHost();
  const game = new Game(page, host.url);
  await page.clock.install();
  await game.open("?paused");
  await page.clock.fastForward(5000);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { host, game };
}

test("offline, all but Online works, from the newest page that was seen", async ({ page, context }) => {
  const { host, game } = await installed(page);
  const changed = readFileSync("dist/index.html", "utf8").replace("<title>Pong", "<title>Newer");
  host.answer = (request, response) => (request.path === "/" ? response.send(changed) : response.sendStatus(404));
  await game.open("?paused");
  host.stop();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  await game.open("?mode=tour&paused&debug");
  await expect(page).toHaveTitle("Newer");
  for (const id of ["#tour", "#debugger", "#timeline"]) await expect(page.locator(id)).toBeVisible();
  await page.keyboard.press("Escape");
  await game.button("Settings").click();
  await expect(page.getByLabel("Volume")).toBeVisible();
});

test("a host's refusal or redirect reaches the browser, and its outage doesn't", async ({ page }) => {
  const { host, game } = await installed(page);
  host.answer = (_request, response) => response.sendStatus(503);
  await game.open("?paused");
  host.answer = (_request, response) => response.sendStatus(401);
  expect((await page.goto(host.url)).status()).toBe(401);
  host.answer = (_request, response) => response.redirect(301, "/moved");
  await page.goto(host.url);
  await expect(page).toHaveTitle("Moved");
  host.stop();
});

test("a page that stalls half-way gives way to the cached one", async ({ page }) => {
  const { host, game } = await installed(page);
  host.answer = (_request, response) => response.type("html").write(readFileSync("dist/index.html").subarray(0, 500));
  await game.open("?paused");
  await expect(game.button(/^Play/)).toBeVisible();
  host.stop();
});

test("with no room in storage, a part still loads", async ({ page, context }) => {
  const { host, game } = await installed(page);
  await (await context.newCDPSession(page)).send("Storage.overrideQuotaForOrigin", {
    origin: host.origin,
    quotaSize: 1,
  });
  await game.button(/^Online/).click();
  await expect(page.getByRole("dialog", { name: "Online" })).toBeVisible();
  host.stop();
});

test.describe("with no service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("the title shows while three.js is still on its way", async ({ game, page }) => {
    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await page.route("**/renderer.*", (route) => released.then(() => route.continue()));
    await page.goto(game.url, { waitUntil: "domcontentloaded" });
    await game.button(/^Play/).click();
    expect(await game.state()).toMatchObject({ mode: "classic", tick: 0 });
    release();
    await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(0);
  });

  test("a part that didn't load comes at the second try", async ({ game, page, context }) => {
    await game.open("?paused");
    await context.setOffline(true);
    await game.button(/^Online/).click();
    await expect(page.locator("#notice")).toContainText("didn't load");
    await context.setOffline(false);
    await game.button(/^Online/).click();
    await expect(page.getByRole("dialog", { name: "Online" })).toBeVisible();
  });
});

test("opened from disk, or sandboxed on a plain host, it says what to do; sandboxed on our shared server it runs", async ({
  page,
  host,
}) => {
  await page.goto(pathToFileURL("dist/index.html").href);
  await expect(page.getByRole("alertdialog")).toContainText("Serve this folder");
  await expect(page.getByRole("button")).toHaveCount(0);

  const server = await startGameServer({ TRUSTED_PROXIES: "1" });
  const embed = async (url) => {
    await page.goto(`${host.origin}/moved`);
    await page.setContent(`<iframe sandbox="allow-scripts" src="${url}" width="600" height="340"></iframe>`);
    return page.frameLocator("iframe");
  };
  await expect((await embed(host.url)).getByRole("alertdialog")).toContainText("allow-same-origin");
  const frame = await embed(server.url);
  await frame.getByRole("button", { name: /^Play/ }).click();
  await expect(frame.locator("#countdown-digit")).toHaveText("2");
  await server.stop();
});
