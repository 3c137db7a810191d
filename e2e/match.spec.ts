import { BALL, expect, LEFT_PADDLE, SMALL, test } from "./game";

test("one key starts Classic, and the countdown shows the controls and three different digits @main", async ({
  game,
  page,
}) => {
  await game.open();
  expect(await game.state()).toMatchObject({ mode: "watch", phase: "playing" });
  await page.keyboard.press("Enter");
  await page.evaluate(() => {
    pong.pause();
    pong.seek(0);
  });
  expect(await game.state()).toMatchObject({ mode: "classic", phase: "countdown", score: { left: 0, right: 0 } });
  await expect(page.locator("#hints")).toContainText("WSor↑↓or the mouse");
  const looks = [];
  for (const digit of ["3", "2", "1"]) {
    await expect(page.locator("#countdown-digit")).toHaveText(digit);
    looks.push(
      await page
        .locator("#countdown-digit")
        .evaluate((each) => [getComputedStyle(each).color, getComputedStyle(each).fontSize]),
    );
    await game.step(120);
  }
  expect(new Set(looks.flat()).size).toBe(6);
  await expect(page.locator("#countdown")).toBeHidden();
});

test("with no seed in the link, each game has its own", async ({ game, page }) => {
  await page.goto(`${game.url}?mode=classic`);
  const seed = () => page.evaluate(() => JSON.parse(pong.exportReplay()).seed);
  const first = await seed();
  await page.keyboard.press("Escape");
  expect(await seed()).not.toBe(first);
});

test("a mouse plays Classic to its result, and Play again starts over @main", async ({ game, page }) => {
  await page.setViewportSize(SMALL.viewport);
  await game.open("?mode=classic&ai=easy&to=2&seed=53&paused");
  const result = page.getByRole("dialog", { name: /wins?$/ });
  const court = await page.locator("#canvas").boundingBox();
  for (let state = await game.state(); state.phase !== "over"; ) {
    const { Position, Velocity } = state.entities.find(({ id }) => id === BALL).components;
    await page.mouse.move(200, court.y + ((372 - Position.y - Velocity.y / 4) / 720) * court.height);
    state = await page.evaluate(() => pong.step(30) ?? pong.state());
  }
  const { score, winner } = await game.state();
  expect(score[winner]).toBe(2);
  await expect(result).toContainText(`${score.left} – ${score.right}`);
  await expect(result.getByText("Longest rally").locator("+ dd")).not.toHaveText("0");
  await game.holdTime();
  await game.button("Play again").click();
  expect(await game.state()).toMatchObject({ phase: "countdown", score: { left: 0, right: 0 }, winner: null });
});

test("two sets of keys play Versus to its result", async ({ game, page }) => {
  await game.open("?mode=versus&to=1&seed=53");
  await page.keyboard.down("KeyS");
  await page.keyboard.down("ArrowUp");
  await expect(page.getByRole("heading", { name: "Right wins" })).toBeVisible();
  expect([await game.y(2), await game.y(3)]).toEqual([-310, 310]);
  await expect(page.locator("#announcer")).toHaveText("Right wins. Left 0, Right 1.");
});

test("clicks skip levels, but not in the countdown, to resume, or on the last level", async ({ game, page }) => {
  game.isDrawn = true;
  await game.open("?mode=levels&paused");
  const left = async () => (await game.state()).score.left;
  await page.mouse.click(400, 600);
  expect(await left()).toBe(0);
  await game.step(360);
  const before = (await game.picture()).find(
    (red, green, blue) => red > 2.5 * green && blue > 1.5 * green && red > 90,
  ).count;
  await page.mouse.click(400, 600);
  await game.step(1);
  expect(await game.state()).toMatchObject({ level: 2, skipped: true, score: { left: 5 } });
  await expect(page.locator("#status")).toHaveText("Level 2 · skipped");
  expect(
    (await game.picture()).find((red, green, blue) => red > 2.5 * green && blue > 1.5 * green && red > 90).count,
  ).toBeGreaterThan(before + 500);

  await page.evaluate(() => pong.setEnabled("movement", false));
  await page.keyboard.press("KeyP");
  await page.keyboard.press("KeyP");
  await game.button("Resume").dblclick();
  expect(await game.state()).toMatchObject({ paused: false, score: { left: 5 } });
  await page.keyboard.press("Space");
  await game.button("Skip level").click();
  expect(await left()).toBe(10);
  for (let click = 0; click < 22; click++) await page.mouse.click(400, 600);
  expect(await left()).toBe(190);

  await game.set(LEFT_PADDLE, "Score", { points: 199 });
  await expect(page.getByRole("dialog")).toContainText("Levels were skipped");
  expect(await page.evaluate(() => localStorage.getItem("pong-ecs.records"))).toBeNull();
});

test("Escape starts a new game at once, but in a menu goes back", async ({ game, page }) => {
  await game.open("?mode=classic");
  await game.step(600);
  await page.keyboard.press("KeyP");
  await game.button("Settings").click();
  await expect(page.getByLabel("Volume")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(game.button("Settings")).toBeFocused();
  await page.keyboard.press("Escape");
  expect(await game.state()).toMatchObject({ paused: false, phase: "playing" });
  await game.holdTime();
  await page.keyboard.press("Escape");
  expect(await game.state()).toMatchObject({ paused: false, phase: "countdown" });
});

test("a custom game takes every choice, and refuses a bad number", async ({ game, page }) => {
  await game.open("?paused");
  await game.choose("Custom");
  for (const [group, name] of [
    ["Left paddle", "Expert"],
    ["Against", "Friend here"],
    ["Bounce", "Zones"],
    ["Ball shape", "Square"],
    ["Levels", "On"],
    ["Power-ups", "On"],
  ]) {
    await page.getByRole("radiogroup", { name: group, exact: true }).getByLabel(name).check();
  }
  await page.getByLabel("Winning score").fill("0");
  await page.getByLabel("Balls").fill("10001");
  await game.button("Play").click();
  expect((await game.state()).mode).toBe("watch");
  await page.getByLabel("Balls").fill("3");
  await game.button("Play").click();
  const { rules } = JSON.parse(await page.evaluate(() => pong.exportReplay()));
  expect(rules).toMatchObject({
    left: "expert",
    right: "player",
    bounce: "zones",
    shape: "square",
    levels: true,
    powerUps: true,
    winningScore: 0,
    balls: 3,
  });
});

test("power-ups show their time left, and the big moments get a banner", async ({ game, page }) => {
  await game.open("?mode=arcade&paused");
  await game.step(360);
  await game.set(LEFT_PADDLE, "Boosts", { shield: 600 });
  await expect(page.getByRole("list", { name: "Left power-ups" }).getByRole("listitem")).toHaveText(["Shield5s"]);
  await game.set(LEFT_PADDLE, "Score", { points: 19 });
  await game.place(BALL, 629, 300, 600);
  await game.step(1);
  await expect(page.locator("#banner")).toHaveText("Match point");
});

test("a bad value in the link gets the menu, and is shown as text", async ({ game, page }) => {
  await game.open("?mode=classic&balls=<img src=x>");
  await expect(page.getByRole("alert")).toContainText('balls="<img src=x>"');
  await expect(game.button(/^Play/)).toBeVisible();
});

test("the console lists and switches systems, and refuses what is not valid @main", async ({ game, page }) => {
  await game.open("?MODE=Classic&paused&seed=1");
  const names = await page.evaluate(() => pong.systems().map(({ name }) => name));
  const required = ["input", "ai", "movement", "collision", "scoring", "level", "render"];
  expect(names.filter((name) => required.includes(name))).toEqual(required);
  expect(await page.evaluate(() => pong.systems().map(({ name }) => pong.explain(4, name)))).toHaveLength(names.length);
  const hash = await game.hash();
  for (const [call, message] of [
    ['setEnabled("nope", false)', /Valid names: input, ai/],
    ['explain(4, "nope")', /Valid names: input, ai.*render/],
    ['setEnabled("ai", "no")', /true or false/],
    ["step(NaN)", /whole number/],
    ['set(4, "Position", { x: 1, y: Infinity })', /finite number/],
    ["seek(5)", /from 0 to 0/],
    ['importReplay("{}")', /not a Pong replay/],
  ]) {
    await expect(page.evaluate(`pong.${call}`)).rejects.toThrow(message);
  }
  expect(await game.hash()).toBe(hash);
  expect(await game.state()).toMatchObject({
    tick: 0,
    paused: true,
    entities: [{ kind: "paddle" }, { kind: "paddle" }, { kind: "ball" }],
  });

  for (const name of names) await page.evaluate((name) => pong.setEnabled(name, false), name);
  await page.evaluate(() => pong.resume());
  await game.frames(10);
  await game.button("All on").click();
  await expect.poll(async () => (await game.state()).entities[2].components.Position.x).not.toBe(0);
});
