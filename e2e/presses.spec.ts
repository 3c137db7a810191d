import { readFileSync } from "node:fs";
import { startGameServer } from "../test/support/game-server";
import { BALL, centreOf, expect, Game, PHONE, RIGHT_PADDLE, SMALL, test } from "./game";
import { press, run, simulatePads } from "./pads";

/** That the browser's events reach `Presses` as it expects. `presses.test.ts` has the whole table. */

test.use(SMALL);

const shots = (game) => game.page.evaluate(() => pong.step(1) ?? pong.query("Bolt").length);

async function inLasers(game, query = "") {
  await game.open(`?minigame=lasers&paused${query}`);
  await game.step(361);
  await game.page.evaluate(() => pong.setEnabled("ai", false));
}

test("the result waits for a click, a key or a gamepad that is still firing @main", async ({ game, page }) => {
  await simulatePads(page);
  await inLasers(game);
  await run(game, "plug(0)");
  await page.mouse.down();
  await game.set(RIGHT_PADDLE, "Score", { points: 7 });
  await game.step(1);
  for (const fire of [() => page.mouse.click(320, 230), () => page.keyboard.press("Slash"), () => press(game, 0)]) {
    await page.keyboard.down("KeyD");
    for (let count = 0; count < 4; count++) await fire();
    await game.frames();
    expect([await page.locator("#result").isVisible(), (await game.state()).phase]).toEqual([false, "over"]);
  }
  await page.keyboard.up("KeyD");
  await game.button("Play again").click();
  expect((await game.state()).winner).toBeNull();
});

test("a double click on a menu, and a click that inspects, reach no game", async ({ game, page }) => {
  await inLasers(game, "&debug");
  await game.place(BALL, 0, 100);
  await page.mouse.click(...(await game.pointAt(0, 100)));
  expect(await shots(game)).toBe(0);
  await game.button("Close").click();
  await game.holdTime();
  await game.button("Pause").click();
  await expect(page.locator("#pause")).toContainText(/Fire at the other paddle.*Fire:D/);
  await game.button("Resume").dblclick();
  expect(await shots(game)).toBe(0);
  await page.mouse.click(300, 300);
  expect(await shots(game)).toBe(1);

  await game.open();
  await game.button(/^Games/).click();
  await game.button(/^Lasers/).hover();
  for (const way of ["down", "up"] as const) await page.mouse[way]({ clickCount: 2 });
  await expect(page.locator("#games")).toBeVisible();
});

test("a held key outlasts a click that shakes the mouse, a pause and a new match", async ({ game, page }) => {
  await inLasers(game);
  await page.mouse.move(300, 300);
  await page.keyboard.down("KeyW");
  await page.mouse.click(301, 300);
  expect([await shots(game), await game.y()]).toEqual([1, 6]);
  await game.holdTime();
  await game.button("Pause").dispatchEvent("click");
  await page.keyboard.press("KeyP");
  await game.step(1);
  expect(await game.y()).toBe(12);
  await page.keyboard.press("Escape");
  await game.step(1);
  expect(await game.y()).toBe(6);
});

test("typing goes on in the editor when the match ends, and unsaved code says so and can be saved", async ({
  game,
  page,
}) => {
  await page.route("**/language-worker*", (route) => route.abort());
  await page.setViewportSize({ width: 1000, height: 560 });
  await inLasers(game, "&debug");
  await game.button("Code").click();
  await page.locator(".cm-content").click();
  await game.set(RIGHT_PADDLE, "Score", { points: 7 });
  await game.step(1);
  await expect(page.locator("#result")).toBeVisible();
  await page.evaluate(() => Object.assign(IDBObjectStore.prototype, { put: () => null.full }));
  await page.keyboard.type("m m m");
  await expect(page.locator(".cm-content")).toContainText("m m m");
  await game.button("Run").click();
  await expect(page.locator("#unsaved")).toContainText(/Not saved.*your code/);
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#save-unsaved").click()]);
  expect(readFileSync(await download.path(), "utf8")).toContain("m m m");
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
});

test("online, the result keeps the seat: Share stays open, and a replay is asked about", async ({ page, browser }) => {
  const server = await startGameServer();
  const [host, guest] = [page, await browser.newPage(SMALL)].map((each) => new Game(each, server.url));
  await host.open();
  await host.choose("Custom", "Online");
  await page.getByLabel("Winning score").fill("1");
  await host.button("Play").click();
  await expect(page).toHaveURL(/room=/);
  await guest.open(new URL(page.url()).search);
  await host.playToTheEnd();
  await host.button("Share").click();
  await page.waitForTimeout(1000);
  await host.button("Back").click();
  await host.button("Watch replay").click();
  await host.button("Stay").click();
  await host.button("Rematch").click();
  await expect(guest.button("Accept the rematch")).toBeVisible();
  await guest.page.close();
  await server.stop();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("Pause takes a second finger, and the button is clear of the court", async ({ game, page }) => {
    await inLasers(game);
    const [fire, court] = await Promise.all(
      [game.button("Fire"), page.locator("#canvas")].map((each) => each.boundingBox()),
    );
    expect(fire.y).toBeGreaterThanOrEqual(court.y + court.height);
    const touch = await game.fingers();
    await touch("Start", [200, 600]);
    await touch("Start", [200, 600], await centreOf(game.button("Pause")));
    await touch("End");
    await expect(page.locator("#pause")).toBeVisible();
  });

  test("a piece is placed by a tap that slips", async ({ game, page }) => {
    await game.open();
    for (const name of [/^Make a court/, "Empty"]) await game.button(name).click();
    const [[x, y], touch] = [await centreOf(game.button("Bumper")), await game.fingers()];
    await touch("Start", [x, y]);
    await touch("Move", [x + 7, y]);
    await touch("End");
    await expect.poll(() => page.evaluate(() => pong.query("Kick").length)).toBe(2);
  });
});
