import { readdirSync, readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, LEFT_PADDLE, test } from "./game";

const textSize = (game) =>
  game.button("Settings").evaluate((button) => Number.parseFloat(getComputedStyle(button).fontSize));

test("menus follow the zoom and the default font, and keep their colours", async ({ game, page, context }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await game.open("?paused");
  await expect(page.locator("meta[name=darkreader-lock]")).toBeAttached();
  const usual = await textSize(game);
  // At 200% the window is half as many CSS pixels, each twice as large.
  await page.setViewportSize({ width: 960, height: 540 });
  expect(await textSize(game)).toBe(usual);
  await (await context.newCDPSession(page)).send("Page.setFontSizes", { fontSizes: { standard: 32 } });
  await expect.poll(() => textSize(game)).toBe(2 * usual);
});

test("at 400% every control of every menu can be reached and seen", async ({ game, page }) => {
  await page.setViewportSize({ width: 320, height: 180 });
  await game.open("?paused");
  for (const name of ["", "Settings", "Records", "Tour", "Games", "Custom"]) {
    if (name) await game.button(new RegExp(`^${name}`)).click();
    const screen = page.locator(`#${name.toLowerCase() || "title"}`);
    await expect(screen).toBeVisible();
    for (const control of await screen.locator("button:enabled:visible, input:not([type=file]), select").all()) {
      await control.evaluate((each) => each.scrollIntoView({ block: "center" }));
      await expect(control).toBeInViewport({ ratio: 0.95, timeout: 2000 });
    }
    if (name !== "Games") await page.keyboard.press("Escape");
  }
});

for (const colorScheme of ["dark", "light"] as const) {
  test(`with ${colorScheme} forced colours the pause sign and a focus ring show`, async ({ game, page }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    const contrastIn = async (clip) => {
      const greens = PNG.sync.read(await page.screenshot({ clip })).data.filter((_, at) => at % 4 === 1);
      return Math.max(...greens) - Math.min(...greens);
    };
    await game.open("?paused");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    const { x, y } = await game.button(/^Tour/).boundingBox();
    expect(await contrastIn({ x: x + 30, y: y - 7, width: 10, height: 6 })).toBeGreaterThan(150);
    await game.open("?mode=classic&paused");
    const disc = await game.button("Pause").boundingBox();
    expect(
      await contrastIn({ x: disc.x + disc.width / 2 - 8, y: disc.y + disc.height / 2 - 3, width: 16, height: 6 }),
    ).toBeGreaterThan(150);
  });
}

test("a translator's words stay until the value changes", async ({ game, page }) => {
  await game.open("?mode=levels&paused");
  await game.step(360);
  await expect(page.locator("#status")).toHaveText("Level 1 of 22");
  // A translator swaps each run of text, and keeps the elements around it.
  await page.locator("#status-name").evaluate((name) => name.replaceChildren("Niveau 1"));
  await page.locator("#status-goal").evaluate((goal) => goal.replaceChildren(" sur 22"));
  await game.frames(3);
  await expect(page.locator("#status")).toHaveText("Niveau 1 sur 22");
  await game.set(LEFT_PADDLE, "Score", { points: 5 });
  await game.step(1);
  await expect(page.locator("#status")).toHaveText("Level 2 sur 22");
});

test("the styles ask nothing of Firefox 115 or Chrome 111 that they lack", () => {
  const styles = readdirSync("dist")
    .filter((file) => file.endsWith(".css"))
    .map((file) => readFileSync(`dist/${file}`, "utf8"))
    .join();
  expect(styles).toContain("-webkit-background-clip:text");
  expect(styles).not.toMatch(/:has\(|background:[^;}]*\) ?text|&/);
});
