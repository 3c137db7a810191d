import { bytesBeforeFirstServe, instrument, mostDrawCalls } from "../test/support/page-probes";
import { BALL, BAND, expect, type Game, LEFT_PADDLE, LIFE_SIZE, RIGHT_PADDLE, test } from "./game";

test.use(LIFE_SIZE);
test.beforeEach(({ game }) => {
  game.isDrawn = true;
});

const [WARM, COOL, WHITE, CYAN] = [0xff9152, 0x9690ff, 0xffffff, 0x00ffff];
const near = (value, within = 1.5) => ({ asymmetricMatch: (got) => Math.abs(got - value) <= within });
const isCyanish = (red, green, blue) => green > red + 60 && blue > red + 60 && Math.abs(green - blue) < 60;

async function arrange(game: Game, query = "") {
  await game.open(`?mode=classic&paused&seed=1${query}`);
  await game.step(361);
  await game.set(LEFT_PADDLE, "Position", { y: 200 });
  await game.set(RIGHT_PADDLE, "Position", { y: -100 });
  await game.place(BALL, -200, -220, 300);
}

for (const [width, height, ratio] of [
  [1280, 720, 1],
  [2560, 1080, 1],
  [700, 900, 2],
  [1000, 500, 1.5],
]) {
  test.describe(`at ${width} × ${height} × ${ratio}`, () => {
    test.use({ viewport: { width, height: height + BAND }, deviceScaleFactor: ratio });

    test("the paddles, the ball and its ring are where the sim has them, with sharp edges", async ({ game }) => {
      await arrange(game);
      const picture = await game.picture();
      const scale = Math.min(width / 1280, height / 720) * ratio;
      const shape = (x, y, across, down) => ({
        x: near((x + 640) * scale, 2),
        y: near((360 - y) * scale, 2),
        width: near(across * scale, 2.5),
        height: near(down * scale, 2.5),
      });
      expect(picture.exactly(WARM)).toMatchObject(shape(-576, 200, 15, 100));
      expect(picture.exactly(COOL)).toMatchObject(shape(576, -100, 15, 100));
      expect(picture.exactly(WHITE)).toMatchObject(shape(-200, -220, 20, 20));
      expect(picture.exactly(CYAN)).toMatchObject(shape(-200, -220, 43, 43));
      expect(picture.find(isCyanish).width).toBeLessThan(48 * scale);
    });
  });
}

test("the ring moves to the new target, and a game with no AI has no cyan", async ({ game }) => {
  await arrange(game, "&balls=2");
  await game.place(BALL + 1, 300, 250, 1200);
  await game.step(1);
  expect((await game.picture()).exactly(CYAN)).toMatchObject({ x: near(950), y: near(110), width: near(43, 3) });
  await game.open("?mode=versus&paused");
  await game.step(400);
  expect((await game.picture()).find(isCyanish).count).toBe(0);
});

test("a ball that is removed as another is spawned leaves no shape and no trail", async ({ game }) => {
  await game.open("?mode=levels&paused&seed=1");
  await game.step(360);
  await game.set(LEFT_PADDLE, "Score", { points: 5 });
  await game.step(1);
  await game.place(BALL + 1, 400, 250, 600);
  for (const points of [0, 5]) {
    await game.set(LEFT_PADDLE, "Score", { points });
    await game.step(1);
  }
  await game.place(BALL, 629, 250, 600);
  await game.step(1);
  const isGrey = (red, green, blue) => red > 45 && Math.abs(red - green) < 6 && blue - red < 28 && blue >= red;
  expect((await game.picture()).find(isGrey)).toMatchObject({ x: near(640), y: near(360), width: near(20, 3) });
});

test("with render off the picture stands still, and then catches up", async ({ game, page }) => {
  await arrange(game);
  await game.frames();
  await page.evaluate(() => pong.setEnabled("render", false));
  await game.set(LEFT_PADDLE, "Position", { y: 0 });
  // The badge that says what is off takes some of the court's room.
  const still = await game.picture();
  expect(still.exactly(WARM).y).toEqual(near((160 / 720) * still.height));
  await page.evaluate(() => pong.setEnabled("render", true));
  expect((await game.picture()).exactly(WARM).y).toEqual(near(360));
});

test("a resize changes the picture and not the play", async ({ game, page }) => {
  await game.open("?mode=watch&seed=4&paused");
  await game.step(2000);
  const hash = await game.hash();
  await game.open("?mode=watch&seed=4&paused");
  await game.step(1000);
  await page.setViewportSize({ width: 800, height: 800 });
  await expect(page.locator("#canvas")).toHaveAttribute("height", "450");
  await game.step(1000);
  expect(await game.hash()).toBe(hash);
});

test("a lost WebGL context pauses play, and looks as before once restored", async ({ game, page }) => {
  await arrange(game);
  const before = await game.picture();
  const extension = await page.evaluateHandle(() =>
    document.querySelector("#canvas").getContext("webgl2").getExtension("WEBGL_lose_context"),
  );
  await extension.evaluate((each) => each.loseContext());
  await game.frames();
  await page.evaluate(() => pong.resume());
  await expect(page.getByRole("dialog", { name: "Paused" })).toBeVisible();
  await extension.evaluate((each) => each.restoreContext());
  await game.frames(5);
  await page.evaluate(() => {
    pong.resume();
    pong.pause();
  });
  expect((await game.state()).tick).toBe(361);
  expect((await game.picture()).data.equals(before.data)).toBe(true);
});

test("without WebGL 2 there is a message that says what to try", async ({ game, page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.goto(game.url);
  await expect(page.getByRole("alertdialog")).toContainText(/needs WebGL 2.*hardware acceleration/);
});

test("the 1972 theme has no colour but the ring, and plays the same", async ({ game, page }) => {
  await arrange(game);
  const hash = await game.hash();
  await game.open();
  await game.button("Settings").click();
  await page.getByLabel("1972").check();
  await arrange(game);
  const picture = await game.picture();
  expect(picture.find((red, green, blue) => Math.abs(red - green) + Math.abs(green - blue) > 200).width).toBeLessThan(
    48,
  );
  expect(picture.exactly(0).count).toBeGreaterThan(0.9 * 1280 * 720);
  expect(await game.hash()).toBe(hash);
});

for (const balls of [1, 10_000]) {
  test(`${balls} balls take at most six draw calls a frame`, async ({ game, page }) => {
    await instrument(page);
    await game.open(`?mode=arcade&to=0&balls=${balls}`);
    await game.step(1000);
    const calls = await mostDrawCalls(page, 5);
    expect(calls).toBeGreaterThan(0);
    expect(calls).toBeLessThanOrEqual(6);
  });
}

test("at most 280 KB gzip is fetched before the first serve", async ({ game, page }) => {
  const bytes = await bytesBeforeFirstServe(page, game.url);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(280_000);
});

test("a still picture is not drawn again, and the next change shows on the next frame @main", async ({
  game,
  page,
}) => {
  await instrument(page);
  await arrange(game);
  await game.frames(5);
  expect(await mostDrawCalls(page, 10)).toBe(0);
  const drawsAfterEdit = await page.evaluate(async () => {
    const before = gl.draws;
    pong.set(2, "Position", { y: 0 });
    await new Promise(requestAnimationFrame);
    return gl.draws - before;
  });
  expect(drawsAfterEdit).toBeGreaterThan(0);
});

test("in a crowd each ball is still drawn where it is", async ({ game }) => {
  await game.open("?mode=versus&balls=2000&paused");
  await game.place(BALL + 1999, 640 / 2, 0);
  expect((await game.picture()).exactly(WHITE)).toMatchObject({
    x: near(800),
    y: near(360),
    width: near(340, 3),
    height: near(20, 3),
  });
});
