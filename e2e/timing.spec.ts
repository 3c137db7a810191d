import { expect, SMALL, test } from "./game";

test.use(SMALL);

/** Puts the display's clock in the test's hands: `frame(ms)` runs one frame that much later. */
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    let [waiting, now] = [[], 0];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    window.isLooping = () => waiting.length > 0;
    window.frame = (milliseconds) => {
      now += milliseconds;
      const due = waiting;
      waiting = [];
      for (const callback of due) callback(now);
    };
  }),
);

async function start(game, query) {
  await game.page.goto(game.url + query);
  await expect.poll(() => game.page.evaluate(() => isLooping())).toBe(true);
  await game.page.evaluate(() => frame(0));
}

const runFrames = (page, count, milliseconds) =>
  page.evaluate(
    ([count, milliseconds]) => Array.from({ length: count }, () => frame(milliseconds)).length,
    [count, milliseconds],
  );

test("a second is 120 ticks, at 30, 60, 144 and 240 Hz", async ({ game, page }) => {
  await start(game, "?mode=classic");
  const ticks = [];
  for (const hertz of [30, 60, 144, 240]) {
    await runFrames(page, hertz, 1000.001 / hertz);
    ticks.push((await game.state()).tick);
  }
  expect(ticks).toEqual([120, 240, 360, 480]);
});

test("60 seconds between two frames bring no jump and no goal", async ({ game, page }) => {
  await start(game, "?mode=classic");
  await game.step(400);
  const before = await game.state();
  await runFrames(page, 1, 60_000);
  expect(await game.state()).toEqual(before);
});

test("the slower game speed runs fewer ticks", async ({ game, page }) => {
  await page.goto(game.url);
  await game.button("Settings").dispatchEvent("click");
  await page.getByLabel("50%").dispatchEvent("click");
  await start(game, "?mode=classic");
  await runFrames(page, 60, 1000.001 / 60);
  expect((await game.state()).tick).toBe(60);
});

test("a hidden tab pauses", async ({ game, page }) => {
  await start(game, "?mode=classic");
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await runFrames(page, 10, 16);
  expect(await game.state()).toMatchObject({ paused: true, tick: 0 });
});
