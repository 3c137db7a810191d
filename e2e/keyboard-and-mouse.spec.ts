import { framesToAnswer } from "../test/support/page-probes";
import { expect, LEFT_PADDLE, RIGHT_PADDLE, test } from "./game";

const PADDLES = [LEFT_PADDLE, RIGHT_PADDLE];

test("each key moves its own paddle in Versus, and a lone player's with either set @main", async ({ game, page }) => {
  const keys = [
    ["KeyW", 0, 1],
    ["KeyA", 0, 1],
    ["KeyS", 0, -1],
    ["KeyZ", 0, -1],
    ["ArrowUp", 1, 1],
    ["PageUp", 1, 1],
    ["ArrowDown", 1, -1],
    ["PageDown", 1, -1],
  ];
  for (const mode of ["versus", "classic"]) {
    await game.open(`?mode=${mode}&paused&off=ai`);
    for (const [key, side, direction] of keys) {
      for (const paddle of PADDLES) await game.set(paddle, "Position", { y: 0 });
      await page.keyboard.down(key);
      await game.step(10);
      await page.keyboard.up(key);
      await game.step(60);
      const ways = await Promise.all(
        PADDLES.map(async (paddle) => Math.sign(Math.round((await game.y(paddle)) / 20)) + 0),
      );
      expect(ways, key).toEqual([0, 0].with(mode === "versus" ? side : 0, direction));
    }
  }
});

test("releasing one of two keys for a direction leaves the paddle moving", async ({ game, page }) => {
  await game.open("?mode=classic&paused");
  await page.keyboard.down("KeyW");
  await page.keyboard.down("KeyA");
  await page.keyboard.up("KeyW");
  await game.step(10);
  expect(await game.y()).toBe(60);
});

test("keys go by position: on AZERTY the key that types z moves up", async ({ game, page, context }) => {
  await game.open("?mode=classic&paused");
  await (await context.newCDPSession(page)).send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyW", key: "z" });
  await game.step(10);
  expect(await game.y()).toBe(60);
});

test("a key that is down when the focus goes is not down on resume", async ({ game, page }) => {
  await game.open("?mode=classic");
  await page.keyboard.down("KeyW");
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  expect((await game.state()).paused).toBe(true);
  await game.set(LEFT_PADDLE, "Position", { y: 0 });
  await game.button("Resume").press("Enter");
  await game.frames(10);
  expect([(await game.state()).paused, await game.y()]).toEqual([false, 0]);
});

test("game keys never scroll a page that embeds the game, whose first click is no skip", async ({ page, host }) => {
  await page.goto(`${host.origin}/embed`);
  const frame = page.frames()[1];
  await frame.goto(`${host.url}?mode=levels&paused`);
  await frame.evaluate(() => pong.step(400));
  await page.mouse.click(1000, 300);
  await page.mouse.click(300, 400);
  expect(await frame.evaluate(() => pong.state().skipped)).toBe(false);
  for (const key of ["ArrowDown", "PageDown", "Space", "Space", "ArrowDown", "PageDown", "End"])
    await page.keyboard.press(key);
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.mouse.click(1000, 300);
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("text fields keep their keys, and browser shortcuts are left alone", async ({ game, page }) => {
  await game.open();
  await game.choose("Custom");
  await page.getByLabel("Balls").press("ArrowUp");
  await expect(page.getByLabel("Balls")).toHaveValue("2");
  await game.open("?mode=classic");
  const prevented = await page.evaluateHandle(() => {
    const codes = [];
    addEventListener("keydown", (event) => event.defaultPrevented && codes.push(event.code));
    return codes;
  });
  for (const key of ["Control+KeyS", "Alt+KeyP", "Meta+KeyF", "F6", "KeyS"]) await page.keyboard.press(key);
  expect([await prevented.jsonValue(), (await game.state()).paused]).toEqual([["KeyS"], false]);
});

test("the paddle is at the mouse on the next tick, off the court too, and the device used last wins", async ({
  game,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 1000 });
  await game.open("?mode=classic&paused");
  await page.mouse.move(...(await game.pointAt(300, 120)));
  await game.step(1);
  expect(await game.y()).toBeCloseTo(120);
  await page.keyboard.press("KeyS");
  await game.step(5);
  expect(await game.y()).toBeCloseTo(114);
  await page.mouse.move(600, 995);
  await game.step(1);
  expect(await game.y()).toBe(-310);
  await page.mouse.move(600, -50);
  await game.step(1);
  expect(await game.y()).toBe(310);
});

test("between two people the mouse moves the paddle of its half, at key speed", async ({ game, page }) => {
  await game.open("?mode=versus&paused");
  await page.mouse.move(...(await game.pointAt(300, 200)));
  await game.step(10);
  expect([await game.y(LEFT_PADDLE), await game.y(RIGHT_PADDLE)]).toEqual([0, 60]);
});

test("the paddle is drawn at the mouse in the very next frame", async ({ game, page }) => {
  game.isDrawn = true;
  await game.open("?mode=classic");
  expect(await framesToAnswer(page, "pointermove", () => page.mouse.move(300, 200))).toBe(1);
});

test("a key can be rebound, swaps with one in use, and is labelled as on the user's keyboard", async ({
  game,
  page,
}) => {
  await page.addInitScript(() => {
    navigator.keyboard.getLayoutMap = async () =>
      new Map([
        ["KeyW", "z"],
        ["KeyQ", "a"],
      ]);
  });
  await game.open();
  await game.button("Settings").click();
  await game.button("Left paddle up: Z").click();
  await page.keyboard.press("KeyP");
  await expect(page.getByRole("alert")).toContainText("P is taken");
  await page.keyboard.press("ArrowDown");
  await expect(game.button("Right paddle down: Z")).toBeVisible();
  await game.open("?mode=versus&paused");
  await page.keyboard.down("ArrowDown");
  await game.step(10);
  expect([await game.y(LEFT_PADDLE), await game.y(RIGHT_PADDLE)]).toEqual([60, 0]);
});
