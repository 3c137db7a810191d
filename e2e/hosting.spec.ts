import { startStaticHost } from "../test/support/static-host";
import { expect, Game, test } from "./game";

test("under a sub-path no request fails, and Online says what it needs", async ({ game, page, context }) => {
  const failures: string[] = [];
  context.on("requestfailed", (request) => failures.push(request.url()));
  context.on("response", (response) => response.status() >= 400 && failures.push(response.url()));
  await game.open("?debug");
  await game.button(/^Online/).click();
  await expect(page.getByRole("dialog", { name: "Online" })).toContainText("needs a game server");
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect(failures).toEqual([]);
});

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

test("it can be installed, and after one visit it starts offline", async ({ page, context }) => {
  const host = await startStaticHost();
  const game = new Game(page, host.url);
  await game.open();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const { errors, manifest } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect([errors, manifest.startUrl]).toEqual([[], game.url]);
  for (const { url } of manifest.icons) expect((await fetch(url)).headers.get("content-type")).toBe("image/png");

  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  host.stop();
  await game.open("?mode=classic");
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(10);
});
