import { expect, LEFT_PADDLE, PHONE, RIGHT_PADDLE, test } from "./game";

test.use(PHONE);

/** Each call lists the fingers that it is about, as [id, x, y]. */
async function touchscreen(page) {
  const session = await page.context().newCDPSession(page);
  return async (type, ...fingers) => {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: fingers.map(([id, x, y]) => ({ id, x, y })) });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
}

/** The court's y under an x of the upright screen. */
const courtY = (screenX) => expect.closeTo(((195 - screenX) / 195) * 360, -0.5);

test("upright, the court turns to fill the screen, with the player at the bottom @main", async ({ game, page }) => {
  game.isDrawn = true;
  await game.open("?mode=classic&paused");
  await game.step(361);
  expect(await page.locator("#canvas").boundingBox()).toMatchObject({ width: 390, height: 693 });
  const touch = await touchscreen(page);
  await touch("touchStart", [0, 195, 830]);
  await touch("touchMove", [0, 100, 820]);
  await game.step(100);
  const paddle = (await game.picture()).exactly(0xff9152);
  expect([paddle.x, paddle.y]).toEqual([expect.closeTo(100, -0.7), expect.closeTo(693 * 0.95, -0.7)]);
  expect(paddle.width).toBeGreaterThan(5 * paddle.height);
});

test("two fingers play at once, and each keeps its paddle when it strays or the other lifts", async ({
  game,
  page,
}) => {
  await game.open("?mode=versus&paused");
  const touch = await touchscreen(page);
  const paddles = async () => {
    await game.step(100);
    return [await game.y(LEFT_PADDLE), await game.y(RIGHT_PADDLE)];
  };
  await touch("touchStart", [0, 100, 700], [1, 300, 200]);
  expect(await paddles()).toEqual([courtY(100), courtY(300)]);
  await touch("touchEnd", [0, 100, 700]);
  await touch("touchMove", [1, 150, 600]);
  expect(await paddles()).toEqual([courtY(100), courtY(150)]);

  await touch("touchStart", [1, 150, 600], [2, 250, 700]);
  await page.evaluate(() => dispatchEvent(new PointerEvent("pointercancel", { pointerId: 3, pointerType: "touch" })));
  await touch("touchMove", [1, 60, 600], [2, 280, 700]);
  expect(await paddles()).toEqual([courtY(280), courtY(150)]);
});

test("taps skip no level and zoom nothing, a pull from the margin reloads nothing, and the button pauses", async ({
  game,
  page,
}) => {
  await game.open("?mode=levels");
  await game.step(400);
  const touch = await touchscreen(page);
  for (let tap = 0; tap < 2; tap++) await page.touchscreen.tap(200, 500);
  await touch("touchStart", [0, 200, 10]);
  for (const y of [100, 300, 600]) await touch("touchMove", [0, 60, y]);
  await touch("touchEnd");
  await game.step(1);
  expect(await game.y()).toEqual(courtY(60));
  expect(await page.evaluate(() => [visualViewport.scale, scrollY, pong.state().skipped])).toEqual([1, 0, false]);
  await game.button("Pause").tap();
  expect(await game.state()).toMatchObject({ paused: true, phase: "playing" });
});

test("turning the phone in a rally turns the court, and nothing else", async ({ game, page }) => {
  await game.open("?mode=classic&paused");
  await game.step(420);
  const hash = await game.hash();
  await page.setViewportSize({ width: 844, height: 390 });
  await expect.poll(() => page.locator("#canvas").boundingBox()).toMatchObject({ width: 613, height: 345 });
  expect(await game.hash()).toBe(hash);
});

test("on its side, a long form scrolls under a finger while its way out stays in sight", async ({ game, page }) => {
  await page.setViewportSize({ width: 750, height: 342 });
  await game.open();
  await game.button("Settings").tap();
  await expect(game.button("Back")).toBeInViewport({ ratio: 1 });
  await expect(game.button("Reset keys")).not.toBeInViewport();
  const touch = await touchscreen(page);
  await expect(async () => {
    await touch("touchStart", [0, 80, 240]);
    for (const y of [220, 180, 130, 80]) await touch("touchMove", [0, 80, y]);
    await touch("touchEnd");
    await expect(game.button("Reset keys")).toBeInViewport({ timeout: 200 });
  }).toPass();
  await expect(game.button("Back")).toBeInViewport({ ratio: 1 });
});

test("the court and the pause button keep out of the notch and the home bar", async ({ game, page, context }) => {
  await (await context.newCDPSession(page)).send("Emulation.setSafeAreaInsetsOverride", {
    insets: { top: 100, bottom: 100 },
  });
  await game.open("?mode=classic&paused");
  for (const part of [page.locator("#canvas"), game.button("Pause")]) {
    const { y, height } = await part.boundingBox();
    expect([y >= 100, y + height <= 744]).toEqual([true, true]);
  }
});
