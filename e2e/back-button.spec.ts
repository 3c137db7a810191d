import { expect, SMALL, test } from "./game";

test.use(SMALL);

test.beforeEach(async ({ game, page, host }) => {
  await page.goto(`${host.origin}/moved`);
  await game.open();
});

async function expectBackToShow(game, ...screens) {
  for (const screen of screens) {
    await game.frames();
    await game.page.evaluate(() => history.back());
    await expect(game.page.locator("body")).toHaveAttribute("data-screen", screen);
  }
}

async function expectBackToLeave({ page }) {
  await page.evaluate(() => void setTimeout(() => history.back()));
  await expect(page).toHaveTitle("Moved");
}

test("Back goes back one screen, pauses a match, and leaves only from the title", async ({ game }) => {
  for (const name of [/^Settings/, /^Tour/]) {
    await game.button(name).click();
    await expect(game.button("Back")).toBeVisible();
    await expectBackToShow(game, "title");
  }
  for (const name of [/^Make a court/, "Empty", "Share"]) await game.button(name).click();
  await expect(game.button("Copy link")).toBeVisible();
  await expectBackToShow(game, "maker", "courts", "title");
  await game.button(/^Play/).click();
  await expectBackToShow(game, "pause");
  await game.button("Settings").click();
  await expectBackToShow(game, "pause", "title");
  await expectBackToLeave(game);
});

test("after the game's own ways back, and a reload, one Back leaves", async ({ game, page }) => {
  for (const name of [/^Play/, "Pause", "Main menu"]) await game.button(name).click();
  await page.reload();
  await page.waitForFunction(() => window.pong);
  await expectBackToLeave(game);
});
