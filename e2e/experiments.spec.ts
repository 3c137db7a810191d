import { readFileSync } from "node:fs";
import { BALL, expect, LEFT_PADDLE, RIGHT_PADDLE, test } from "./game";

/** The five experiments that docs/debugging.md opens with, by their own links and code. */

const [noAI, noCollision, collisionFirst, lateInput, ownMovement] = readFileSync("docs/debugging.md", "utf8")
  .split(/^### /m)
  .slice(1)
  .map((text) => ({ query: text.match(/localhost:1234\/(\?.*?)\)/)?.[1], code: text.match(/```\w+\n(.*?)```/s)?.[1] }));

/** Time stands still, just after the first serve. */
async function start(game, { query }) {
  await game.open(`${query}&paused`);
  await expect(game.page.locator("#debugger")).toBeVisible();
  await game.step(361);
}

const ballOf = async (game) => (await game.state()).entities.find(({ id }) => id === BALL).components;
const pointsOf = async (game) => Object.values((await game.state()).score).reduce((sum, points) => sum + points);

async function hold(game, key, ticks) {
  await game.page.keyboard.down(key);
  await game.step(ticks);
  await game.page.keyboard.up(key);
}

test("with no ai, its paddle stands still, and returns a ball that meets it", async ({ game, page }) => {
  await start(game, noAI);
  await expect(page.locator("#badge")).toContainText("Off: ai");
  await game.place(BALL, 0, 0, 500, 30);
  await game.step(160);
  expect([await game.y(RIGHT_PADDLE), (await ballOf(game)).Velocity.x < 0]).toEqual([0, true]);
});

test("with no collision, the ball passes through walls and paddles, and still scores", async ({ game }) => {
  await start(game, noCollision);
  await game.place(BALL, 0, 0, 300, 600);
  await game.step(120);
  expect(await game.y(BALL)).toBeGreaterThan(360);
  await game.step(140);
  expect(await pointsOf(game)).toBe(1);
  await game.place(BALL, 540, await game.y(RIGHT_PADDLE), 1200);
  await game.step(12);
  expect(await pointsOf(game)).toBe(2);
});

test("with collision first, a ball bounces a tick late, and a fast one goes through", async ({ game, page }) => {
  await start(game, collisionFirst);
  await expect(page.locator("#badge")).toContainText("Reordered: collision, movement");
  await game.place(BALL, 0, 340, 0, 720);
  await game.step(2);
  expect(await game.y(BALL)).toBeGreaterThan(350);
  await game.step(1);
  expect((await ballOf(game)).Velocity.y).toBeLessThan(0);

  const pointsAfterShot = async () => {
    await page.evaluate(collisionFirst.code);
    await game.step(8);
    return pointsOf(game);
  };
  expect(await pointsAfterShot()).toBe(1);
  await game.button("Put all back").click();
  await expect(page.locator("#badge")).toBeHidden();
  expect([await pointsAfterShot(), (await ballOf(game)).Velocity.x < 0]).toEqual([1, true]);
  expect(page.url()).not.toContain("order=");
});

test("with input after steering, the player's paddle never moves, and the AI's does", async ({ game, page }) => {
  await start(game, lateInput);
  await game.place(BALL, 0, 200, 300);
  await hold(game, "KeyW", 90);
  expect([await game.y(LEFT_PADDLE), (await game.y(RIGHT_PADDLE)) > 0]).toEqual([0, true]);
  await page.keyboard.down("KeyW");
  await game.step(1);
  const writers = await page.evaluate(async (id) => {
    const last = await pong.why(id, "PaddleControl", "command");
    pong.stepSystem();
    return [last.system, (await pong.why(id, "PaddleControl", "command")).system];
  }, LEFT_PADDLE);
  expect(writers).toEqual(["input", "beginTick"]);
});

test("one's own movement plays, but for the walls, until it is unloaded", async ({ game, page }) => {
  // The link sets aside what an earlier experiment in this tab has left.
  await start(game, noAI);
  await page.evaluate(() => pong.setEnabled("serve", false));
  await start(game, ownMovement);
  await game.open("?mode=classic&debug&paused");
  await game.step(361);
  await expect(page.locator("#badge")).toBeHidden();
  await game.button("Code").click();
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(ownMovement.code);
  await game.button(/^Run/).click();
  const names = () =>
    page.evaluate(() =>
      pong
        .systems()
        .map(({ name }) => name)
        .join(),
    );
  await expect.poll(names).toContain("steering,myMovement,collision");
  await page.evaluate(() => document.activeElement.blur());

  await game.place(BALL, 0, 300, 100, 600);
  await hold(game, "KeyW", 90);
  expect([(await game.y(LEFT_PADDLE)) > 360, (await ballOf(game)).Velocity.y]).toEqual([true, -600]);
  await page.locator("#loaded").getByRole("button", { name: "Unload" }).click();
  await game.step(1);
  expect([await names(), await game.y(LEFT_PADDLE)]).toEqual([expect.stringContaining(",movement,"), 310]);
});

test("a link with a name that is no system gets the menu, and the valid names", async ({ game, page }) => {
  await game.open("?mode=classic&off=colision");
  await expect(page.getByRole("alert")).toContainText(/off="colision".*input, ai, steering/);
  await expect(game.button(/^Play/)).toBeVisible();
});
