import { BALL, expect, SMALL, test } from "./game";

test.use(SMALL);

/** Notes each tone that starts, and listens to all that reaches the speakers. */
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    Object.assign(window, { tones: [], pans: [], peak: 0 });
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (...args) {
      tones.push(this.type);
      start.apply(this, args);
    };
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target) {
      if (this instanceof StereoPannerNode) pans.push(this.pan.value);
      if (target instanceof AudioDestinationNode) {
        window.audio = this.context;
        const ear = connect.call(this, new AnalyserNode(this.context, { fftSize: 32_768 }));
        const samples = new Float32Array(ear.fftSize);
        setInterval(() => {
          ear.getFloatTimeDomainData(samples);
          for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
        }, 100);
      }
      return connect.call(this, target);
    };
  }),
);

async function wake(page) {
  await page.keyboard.press("KeyX");
  await expect.poll(() => page.evaluate(() => audio.state)).toBe("running");
}

async function hitWall(game, x) {
  await game.page.waitForTimeout(150);
  await game.place(BALL, x, 349, 1, 600);
  await game.step(1);
}

test("the title's match is silent", async ({ game, page }) => {
  await game.open();
  await wake(page);
  await game.step(2000);
  expect(await page.evaluate(() => tones)).toEqual([]);
});

test("sound pans with the ball, M mutes it, and a gesture ends an interruption @main", async ({ game, page }) => {
  await game.open("?mode=versus&paused");
  await game.step(400);
  await wake(page);
  await page.evaluate(() => pans.splice(0));
  await hitWall(game, -400);
  await page.keyboard.press("KeyM");
  await hitWall(game, 0);
  await page.keyboard.press("KeyM");
  await page.evaluate(() => audio.suspend());
  await hitWall(game, 0);
  await wake(page);
  await hitWall(game, 400);
  expect(await page.evaluate(() => pans)).toEqual([expect.closeTo(-0.5), expect.closeTo(0.5)]);
});

test("500 balls at full volume are heard, and never clip; 1972 beeps in square waves", async ({ game, page }) => {
  await game.open();
  await game.button("Settings").click();
  await page.getByLabel("Volume").fill("100");
  await page.getByLabel("1972").check();
  await game.open("?mode=arcade&balls=500&to=0");
  await wake(page);
  await game.step(800);
  await expect.poll(() => page.evaluate(() => tones.length)).toBeGreaterThan(150);
  const [loudest, waves] = await page.evaluate(() => [peak, [...new Set(tones)]]);
  expect(loudest).toBeGreaterThan(0.1);
  expect(loudest).toBeLessThan(1);
  expect(waves).toEqual(["square"]);
});

test("the guide tone sounds once it is switched on, until the match is over", async ({ game, page }) => {
  await game.open();
  await game.button("Settings").click();
  await page.getByRole("radiogroup", { name: "Guide tone" }).getByLabel("On").check();
  await game.open("?mode=versus&paused");
  await game.step(400);
  await game.place(BALL, 0, 100, -5);
  await wake(page);
  await page.waitForTimeout(1500);
  await page.evaluate(() => {
    peak = 0;
    pong.resume();
  });
  await expect.poll(() => page.evaluate(() => peak)).toBeGreaterThan(0.05);

  await game.set(3, "Score", { points: 10 });
  await game.place(BALL, -620, 300, -900);
  await expect(page.locator("#result")).toBeVisible();
  const isQuiet = async () => {
    await page.evaluate("peak = 0");
    await page.waitForTimeout(300);
    return page.evaluate("peak < 0.005");
  };
  await expect.poll(isQuiet).toBe(true);
});
