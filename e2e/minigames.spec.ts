import { startGameServer } from "../test/support/game-server";
import { centreOf, expect, Game, PHONE, SMALL, test } from "./game";
import { press, run, simulatePads } from "./pads";

test.use(SMALL);

/** Steps one tick and lets each gun reload. Gives the sides that fired. */
async function shots(game) {
  await game.step(1);
  const sides = (await game.state()).entities.flatMap(({ components }) =>
    components.Bolt ? components.Owner.side : [],
  );
  await game.step(175);
  return sides;
}

test("a tap between two ticks fires: by either key, a click or a gamepad, and again after a rewind", async ({
  game,
  page,
}) => {
  await simulatePads(page);
  await game.open("?minigame=lasers&paused");
  await expect(page.locator("#lesson")).toContainText(/Fire: *D/);
  await game.step(361);
  await page.evaluate(() => pong.setEnabled("ai", false));
  await run(game, "plug(0)");
  const taps = [
    () => page.keyboard.press("KeyD"),
    () => page.keyboard.press("Slash"),
    () => page.mouse.click(300, 300),
    () => press(game, 0),
  ];
  for (const tap of taps) {
    await tap();
    expect(await shots(game)).toEqual([0]);
  }
  expect(await shots(game)).toEqual([]);
  const [hash, { tick }] = [await game.hash(), await game.state()];
  await page.evaluate((tick) => pong.seek(0).then(() => pong.seek(tick)), tick);
  expect(await game.hash()).toBe(hash);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("two people each fire while a finger steers", async ({ game }) => {
    await game.open("?minigame=lasers&mode=versus&paused");
    await game.step(361);
    const touch = await game.fingers();
    const buttons = await Promise.all((await game.button(/Fire/).all()).map(centreOf));
    await touch("Start", [200, 600], [200, 250]);
    await touch("Start", [200, 600], [200, 250], ...buttons);
    await touch("Move", [120, 600], [120, 250], ...buttons);
    expect(await shots(game)).toEqual([0, 1]);
    const court = await game.page.locator("#canvas").boundingBox();
    const aside = (720 * (court.x + court.width / 2 - 120)) / court.width;
    for (const paddle of [2, 3]) expect(Math.abs(await game.y(paddle))).toBeCloseTo(aside, 0);
  });
});

test("from the shelf to a best, then Edit this game, and a friend plays, keeps and passes on the changed game @main", async ({
  game,
  page,
  browser,
}) => {
  test.slow();
  await page.route("**/language-worker*", (route) => route.abort());
  await page.setViewportSize({ width: 1000, height: 560 });
  await game.open();
  await game.button(/^Games/).click();
  expect(await game.findBarriers()).toEqual([]);
  await game.button(/^Breakout/).click();
  await expect(page.locator("#values")).toContainText(/Lives\s*3/);
  await game.step(30_000);
  await game.holdTime();
  await game.button("Edit this game").click();
  await expect(page.locator("#types")).toContainText("didn't load");
  expect(await game.state()).toMatchObject({ minigame: "breakout", phase: "countdown", paused: false });
  await page.getByLabel("speed, as a number").fill("900");
  await page.keyboard.press("Enter");
  await expect(page.locator("#outcome")).toContainText("breakout is on");
  await game.button("Share").click();
  const link = await game.sharedLink();
  await expect(page.getByText("This link works only on this computer")).toBeVisible();

  const friend = new Game(await browser.newPage(SMALL), game.url);
  await friend.open();
  await friend.page.goto(link);
  await friend.button("Play").click();
  await expect.poll(() => friend.page.evaluate(() => pong.source("breakout"))).toContain("real(100, 2000, 900,");
  await friend.page.keyboard.press("KeyP");
  await friend.button("Keep").click();
  await friend.button("Share").click();
  expect(await friend.sharedLink()).toBe(link);
  await friend.open();
  await friend.button(/^Games/).click();
  await expect(friend.button(/^Breakout Alone · runs code/)).toBeVisible();
  await friend.page.close();
});

test("a minigame is played online by invitation, and both see a button's effect", async ({ page, browser }) => {
  const server = await startGameServer();
  const [host, guest] = [page, await browser.newPage(SMALL)].map((each) => new Game(each, server.url));
  await host.open();
  await host.button(/^Games/).click();
  await page.getByRole("radio", { name: "Online" }).check();
  await host.button(/^Lasers/).click();
  await expect(page).toHaveURL(/room=/);
  await guest.open(new URL(page.url()).search);
  await guest.page.waitForFunction(() => pong.state().mode === "online" && pong.state().phase === "playing");
  await guest.page.keyboard.press("KeyD");
  const leftHeight = () => pong.state().entities[0].components.Paddle.height < 130;
  for (const each of [host, guest]) await each.page.waitForFunction(leftHeight);
  expect((await host.state()).minigame).toBe("lasers");
  await guest.page.close();
  await server.stop();
});
