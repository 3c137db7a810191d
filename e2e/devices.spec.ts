import { startGameServer } from "../test/support/game-server";
import { expect, Game, SMALL, test } from "./game";

test.use(SMALL);

test("a right click opens no menu over a rally, and leaves no key stuck", async ({ game, page }) => {
  await game.open("?mode=versus&paused");
  await page.evaluate(() =>
    addEventListener("contextmenu", (event) => Object.assign(window, { isPrevented: event.defaultPrevented })),
  );
  await page.mouse.move(...(await game.pointAt(300, 0)));
  await page.keyboard.down("KeyW");
  await page.mouse.down({ button: "right" });
  await game.step(10);
  expect([await game.y(), await page.evaluate("isPrevented")]).toEqual([0, true]);
});

test("a pen steers while it hovers", async ({ game, page, context }) => {
  await game.open("?mode=classic&paused");
  const [x, y] = await game.pointAt(-300, 200);
  await (await context.newCDPSession(page)).send("Input.dispatchMouseEvent", {
    type: "mouseMoved",
    x,
    y,
    pointerType: "pen",
  });
  await game.frames();
  await game.step(1);
  expect(await game.y()).toBeCloseTo(200, -1);
});

test("the screen is kept on while a match runs or a lobby waits, and no longer", async ({ page }) => {
  await page.addInitScript(`window.locks = 0;
    Object.defineProperty(navigator, "wakeLock", { value: { request: async () => (locks++, { release: async () => locks-- }) } });`);
  const server = await startGameServer();
  const game = new Game(page, server.url);
  const expectLocks = (count) => game.frames(3).then(async () => expect(await page.evaluate("locks")).toBe(count));
  await game.open();
  await expectLocks(0);
  await game.choose(/^Classic/, "Two AIs");
  await expectLocks(1);
  await page.keyboard.press("KeyP");
  await expectLocks(0);
  await game.open("?mode=online");
  await expect(page.locator("#invitation")).toBeVisible();
  await expectLocks(1);
  await server.stop();
});

test("a wake lock that is refused or taken back is asked for again after a gesture, and once", async ({
  game,
  page,
}) => {
  await page.addInitScript(`window.locks = [];
    addEventListener("pointerdown", () => (window.isTapped = true));
    Object.defineProperty(navigator, "wakeLock", { value: { request: async () => window.isTapped ? locks[locks.push({ released: false }) - 1] : Promise.reject(new Error()) } });`);
  await game.open("?mode=watch");
  await game.frames(3);
  for (const count of [1, 2]) {
    await page.mouse.click(300, 300, { clickCount: 2 });
    expect(await page.evaluate("locks.length")).toBe(count);
    await page.evaluate("locks.at(-1).released = true");
  }
});

test("the guide tone asks for an audio session that the silent switch leaves alone", async ({ game, page }) => {
  await page.addInitScript('navigator.audioSession = { type: "auto" }');
  await game.open("?paused");
  await game.button("Settings").click();
  expect(await page.evaluate("navigator.audioSession.type")).toBe("auto");
  await page.getByRole("radiogroup", { name: "Guide tone" }).getByLabel("On").check();
  await expect.poll(() => page.evaluate("navigator.audioSession.type")).toBe("playback");
});
