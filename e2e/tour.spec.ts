import { readFileSync } from "node:fs";
import { BALL, expect, test } from "./game";

/** Plays the left paddle by real mouse events, with a scripted hand that meets the ball off-centre. */
async function playByMouse(game) {
  const court = await game.page.locator("#canvas").boundingBox();
  for (let state = await game.state(); state.phase !== "over"; ) {
    const { Position, Velocity } = state.entities[2].components;
    const seconds = Velocity.x < 0 ? Math.max(Position.x + 558, 0) / -Velocity.x : 1;
    const unfolded = Math.abs(((((Position.y + Velocity.y * seconds + 350) % 1400) + 1400) % 1400) - 700);
    await game.page.mouse.move(300, court.y + ((10 + unfolded - 35) / 720) * court.height);
    state = await game.page.evaluate(
      (ticks) => pong.step(ticks) ?? pong.state(),
      Velocity.x < 0 ? Math.ceil(20 + 100 * seconds) : 200,
    );
  }
}

test("the Tour is fetched when chosen, a win is stored, and Enter goes on @main", async ({ game, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await game.open();
  expect(fetched.join()).not.toContain("tour");
  await game.button(/^Tour/).click();
  await expect(game.button(/^2 Doorway/)).toBeDisabled();
  await page.keyboard.press("Enter");
  await expect(page.locator("#lesson")).toContainText("Warm-up");
  await page.evaluate(() => pong.pause());
  await playByMouse(game);
  await expect(page.getByRole("heading", { name: "You win" })).toBeVisible();
  const stars = await page.locator("#tour-verdict .stars").getAttribute("aria-label");
  await page.keyboard.press("Enter");
  await expect(page.locator("#lesson")).toContainText("Doorway");
  await game.open("?mode=tour");
  await expect(game.button(`1 Warm-up ${stars}`)).toBeVisible();
  await expect(game.button(/^2 Doorway/)).toBeFocused();
});

test("a link opens any stage, its face reacts, Continue brings it back, and Enter retries", async ({ game, page }) => {
  await game.open("?mode=tour&stage=10&paused");
  await game.step(360);
  await game.place(BALL, -625, 300, -900);
  await game.step(2);
  await expect(page.locator("#opponent .glad")).toBeVisible();
  const hash = await game.hash();
  await game.open();
  await game.button(/^Continue/).click();
  await expect(page.locator("#opponent")).toHaveText("Anvil");
  await page.evaluate(() => pong.pause() ?? pong.seek(362));
  expect(await game.hash()).toBe(hash);
  await game.step(30_000);
  await expect(page.getByRole("heading", { name: "Anvil wins" })).toBeVisible();
  await game.holdTime();
  await page.keyboard.press("Enter");
  await expect.poll(() => game.state()).toMatchObject({ mode: "tour", phase: "countdown" });
  await game.open("?mode=tour&stage=16");
  await expect(page.getByRole("alert")).toContainText("stage must be a whole number from 1 to 15");
});

test("a newcomer's Play is Auto, which rates them unless they are absent; a plain link is still Normal", async ({
  game,
  page,
}) => {
  const rules = async () => JSON.parse(await page.evaluate(() => pong.exportReplay())).rules;
  await game.open("?to=2");
  await game.button(/^Play/).click();
  await game.step(30_000);
  await expect(page.locator("#result-figures")).toBeVisible();
  await expect(page.locator("#result")).not.toContainText(/Rating|New record/, { useInnerText: true });
  await game.button("Play again").click();
  await page.evaluate(() => pong.pause());
  while ((await game.state()).phase !== "over") {
    await page.keyboard.down("KeyW");
    await game.step(60);
    await page.keyboard.up("KeyW");
    await game.step(600);
  }
  await expect(page.locator("#result-figures")).toContainText(/Rating −\d+/);
  await game.open("?mode=classic&ai=auto");
  expect((await rules()).auto.value).toBeLessThan(500);
  await game.open("?mode=classic");
  expect(await rules()).toMatchObject({ right: "normal", serveSpeed: 576 });
});

test("the arrows walk a map that scrolls, and then leave it", async ({ game, page }) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await page.addInitScript(() =>
    localStorage.setItem("pong-ecs.tour", JSON.stringify({ version: 1, stars: new Array(15).fill(1) })),
  );
  await game.open("?mode=tour&paused");
  await game.button(/^1 Warm/).focus();
  const walk = async (key, count) => {
    const names = [];
    while (names.length < count) {
      await page.keyboard.press(key);
      names.push((await page.locator(":focus").innerText()).match(/\d+|Back/)?.[0]);
    }
    return names.join();
  };
  expect(await walk("ArrowDown", 6)).toBe("4,7,10,13,Back,Back");
});

test("nothing of the HUD lies over the court, at any size or either way up", async ({ game, page }) => {
  await game.open("?mode=tour&stage=11&paused");
  for (const [turn, [width, height]] of [
    [1280, 720],
    [667, 375],
    [390, 844],
    [390, 664],
    [320, 480],
    [800, 800],
  ].entries()) {
    // The countdown first, and then play with its chips.
    if (turn === 3) await game.step(400);
    if (turn === 3) for (const paddle of [2, 3]) await game.set(paddle, "Boosts", { grow: 900, haste: 900 });
    await page.setViewportSize({ width, height });
    await game.frames(3);
    const court = await page.locator("#canvas").boundingBox();
    const boxes = await page
      .locator("#hud *:visible")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const isOver = ({ left, right, top, bottom }) =>
      bottom > court.y + 1 && top < court.y + court.height - 1 && right > court.x && left < court.x + court.width;
    expect([boxes.length > 5, boxes.filter(isOver)]).toEqual([true, []]);
    expect(Math.max(court.width / court.height, court.height / court.width)).toBeCloseTo(16 / 9, 1);
  }
});

test("two at one screen choose a court and spin, and a link chooses a court", async ({ game, page }) => {
  await game.open();
  await game.choose("Custom", "Friend here");
  await page.locator("#custom").getByLabel("Court").selectOption("bricks");
  await page.getByRole("radiogroup", { name: "Spin" }).getByLabel("On", { exact: true }).check();
  await game.button("Play").click();
  expect(await page.evaluate(() => [pong.query("Brick").length, pong.query("Spin"), pong.query("AIControl")])).toEqual([
    12,
    [BALL],
    [],
  ]);
  await game.open("?mode=classic&court=portals");
  expect(await page.evaluate(() => pong.query("Portal"))).toHaveLength(2);
});

test("version 2 of the settings and records, and version 1 of the Tour, open whole", async ({ game, page }) => {
  const stored = JSON.parse(readFileSync("fixtures/storage-v2.json", "utf8"));
  await game.open();
  await page.evaluate((stored) => {
    for (const key in stored) localStorage.setItem(key, JSON.stringify(stored[key]));
  }, stored);
  await game.open("?mode=tour");
  await expect(page.locator("#tour h2")).toContainText("9 of 45 stars");
  await page.keyboard.press("Escape");
  await game.button(/^Records/).click();
  await expect(page.locator("#records")).toContainText(/Rating1235.*Won – lost on auto4 – 0/s);
  await page.keyboard.press("Escape");
  await game.choose("Last Versus", "Friend here");
  const { rules } = JSON.parse(await page.evaluate(() => pong.exportReplay()));
  expect(rules).toMatchObject(stored["pong-ecs.settings"].versus);
  expect(await page.evaluate(() => JSON.parse(localStorage["pong-ecs.settings"]))).toMatchObject({
    ...stored["pong-ecs.settings"],
    version: 4,
  });
});
