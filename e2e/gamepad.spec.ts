import { BALL, expect, LEFT_PADDLE, RIGHT_PADDLE, SMALL, test } from "./game";
import { press, run, simulatePads } from "./pads";

test.use(SMALL);

const [A, B, START, UP, DOWN, RIGHT] = [0, 1, 9, 12, 13, 15];

test.beforeEach(({ page }) => simulatePads(page));

test("two gamepads, plugged in during play, steer by stick and d-pad outside the dead zone, and rumble", async ({
  game,
  page,
}) => {
  await game.open("?mode=versus&paused");
  await run(game, "plug(2)");
  await run(game, "plug(0), pads[2].axes[1] = 0.15, pads[0].axes[1] = NaN");
  await game.step(10);
  expect([await game.y(LEFT_PADDLE), await game.y(RIGHT_PADDLE)]).toEqual([0, 0]);
  await run(game, `pads[2].axes[1] = -0.6, pads[0].buttons[${DOWN}].pressed = true`);
  await game.step(10);
  expect([await game.y(LEFT_PADDLE), await game.y(RIGHT_PADDLE)]).toEqual([30, -60]);
  await game.place(BALL, -555, 30, -600);
  await game.step(1);
  expect(await page.evaluate(() => rumbles)).toEqual([2]);
});

test("a gamepad works the menus, and unplugging it pauses @main", async ({ game, page }) => {
  await page.setViewportSize({ width: 640, height: 600 });
  await game.open();
  await run(game, "plug(0)");
  await press(game, DOWN, A);
  await expect(game.button(/^Classic/)).toBeFocused();
  await press(game, UP, RIGHT, RIGHT, RIGHT);
  await expect(page.locator("#games").getByLabel("Hard")).toBeChecked();
  await press(game, B);
  await expect(game.button(/^Play/)).toContainText("against Hard");
  await press(game, UP, A);
  expect((await game.state()).mode).toBe("classic");
  await press(game, START, DOWN, DOWN, A);
  await expect(page.getByLabel("Volume")).toBeFocused();
  await press(game, RIGHT);
  await expect(page.getByLabel("Volume")).toHaveValue("85");
  await press(game, B, B);
  expect((await game.state()).paused).toBe(false);
  await run(game, "pads[0] = null");
  await expect(page.getByRole("dialog", { name: "Paused" })).toBeVisible();
});

for (const mapping of ["", "standard"]) {
  test(`an axis that rests at one end locks out no key, with mapping "${mapping}"`, async ({ game, page }) => {
    await game.open("?mode=classic&paused");
    await run(game, `plug(0), Object.assign(pads[0], { mapping: "${mapping}", axes: [0, -1] })`);
    await game.step(10);
    const start = await game.y();
    expect(start).toBe(mapping ? 60 : 0);
    await page.keyboard.down("KeyS");
    await game.frames();
    await game.step(10);
    expect(await game.y()).toBe(start - 60);
  });
}

test("a d-pad that comes as one axis steers", async ({ game }) => {
  await game.open("?mode=classic&paused");
  await run(game, 'plug(0), Object.assign(pads[0], { mapping: "", axes: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1.2857] })');
  const heights = [];
  for (const value of [-1, 1.2857, -0.4286, 0.1429, 0.4286]) {
    await run(game, `pads[0].axes[9] = ${value}`);
    await game.step(10);
    heights.push(await game.y());
  }
  expect(heights).toEqual([60, 60, 60, 0, -60]);
});

test("a d-pad that is held repeats, and A takes a list's next choice", async ({ game, page }) => {
  await game.open("?paused");
  await game.choose("Custom");
  const court = page.locator("#custom").getByLabel("Court");
  await court.focus();
  await run(game, "plug(0)");
  await press(game, A);
  await expect(court).toHaveValue("bumpers");
  await run(game, `pads[0].buttons[${RIGHT}].pressed = true`);
  await expect(court).toHaveValue("carnival");
  await run(game, `pads[0].buttons[${RIGHT}].pressed = false`);
  await press(game, A);
  await expect(court).toHaveValue("");
});
