import { expect, Game, LEFT_PADDLE, LIFE_SIZE, SMALL, test } from "./game";
import { continueFrozen, stored } from "./saved";

test.use(SMALL);

test("after a closed tab, Continue has the same score and positions @main", async ({ game, page, context }) => {
  await game.open("?mode=arcade&paused");
  await page.mouse.move(300, 250);
  await game.step(2345);
  const before = await game.state();
  await page.close({ runBeforeUnload: true });
  const next = new Game(await context.newPage(), game.url);
  await next.open();
  await expect(next.button(/^Continue/)).toContainText(`Arcade, ${before.score.left} – ${before.score.right}`);
  await continueFrozen(next);
  expect(await next.state()).toEqual(before);
});

test("a match in each of two tabs, and each that a link started, stays on offer until it is given up", async ({
  game,
  page,
  context,
}) => {
  const other = new Game(await context.newPage(), game.url);
  const hashes = {};
  for (const [each, mode] of [
    [other, "arcade"],
    [game, "levels"],
    [game, "versus"],
    [game, "classic"],
  ]) {
    await each.open(`?mode=${mode}&paused`);
    await each.step(900);
    hashes[mode] = await each.hash();
  }
  await game.open("?paused");
  await expect(game.button(/^Continue/)).toContainText("Classic");
  await expect(game.button(/^Continue/)).toBeFocused();
  await game.button("Unfinished matches: 4").click();
  const names = page.locator("#unfinished-list bdi");
  await expect(names).toHaveText([/^Classic/, /^Versus/, /^Level/, /^Arcade/]);
  expect(await game.findBarriers()).toEqual([]);
  await game.button(/^Give up Versus/).click();
  await expect(names).toHaveCount(3);
  await game.button("Give up all").click();
  await expect(names).toHaveCount(0);
  await game.button("Undo").click();
  await expect(names).toHaveCount(3);
  await continueFrozen(game, game.button(/^Arcade/));
  expect(await game.hash()).toBe(hashes.arcade);
});

test("a crash loses five seconds at most, and no edit that was made while time stood still", async ({
  game,
  page,
  context,
}) => {
  await game.open("?mode=classic&to=0&paused");
  await game.step(2000);
  await game.frames();
  await game.set(LEFT_PADDLE, "Score", { points: 50 });
  const hash = await game.hash();
  await expect.poll(async () => (await game.rows("matches"))[0]?.score[0], { timeout: 8000 }).toBe(50);
  (await context.newCDPSession(page)).send("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
  const next = new Game(await context.newPage(), game.url);
  await next.open();
  await continueFrozen(next);
  expect(await next.hash()).toBe(hash);
});

test("after an accidental Escape, or two, the countdown offers the match back", async ({ game, page }) => {
  await game.open("?mode=classic&paused");
  await game.step(1000);
  const hash = await game.hash();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  await continueFrozen(game, game.button(/^Back to the previous match/));
  expect(await game.hash()).toBe(hash);
  await game.holdTime();
  await page.keyboard.press("Escape");
  await game.frames();
  await page.keyboard.press("Backspace");
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThanOrEqual(1000);
});

/** A scripted player that cannot miss, with time run by the console. */
async function winClassic(game: Game) {
  await game.page.evaluate(() => {
    while (pong.state().phase !== "over") {
      const { y } = pong.state().entities[2].components.Position;
      dispatchEvent(new PointerEvent("pointermove", { pointerType: "mouse", clientX: 100, clientY: 411 - y + 9 }));
      pong.step(1);
    }
  });
  await expect(game.page.getByRole("heading", { name: "You win" })).toBeVisible();
}

test("two tabs add to each other's records, a win counts once, and a changed run counts for nothing", async ({
  game,
  page,
  context,
}) => {
  const other = new Game(await context.newPage(), game.url);
  await game.open("?mode=classic&ai=easy&paused");
  await other.open("?mode=classic&ai=normal&paused");
  // The scripted hand was tuned at a pixel for each unit.
  for (const each of [page, other.page]) await each.setViewportSize(LIFE_SIZE.viewport);
  for (const each of [game, other]) await each.frames();
  await winClassic(other);
  await expect(other.page.getByText("New record: longest rally")).toBeVisible();
  await page.bringToFront();
  await winClassic(game);
  await game.button("Watch replay").click();
  await game.button("Close").click();
  await game.button("Play again").click();
  await game.step(400);
  await game.set(LEFT_PADDLE, "Score", { points: 11 });
  await expect(game.button("Play again")).toBeVisible();
  expect((await stored(page, "records")).wins).toEqual({ auto: 0, easy: 1, normal: 1, hard: 0, expert: 0 });
  await expect.poll(() => game.rows("matches")).toEqual([]);
});

test("unreadable data is set aside, not overwritten", async ({ game, page }) => {
  const texts = {
    settings: "{oops",
    records: '{"version":3}',
    match: '{"version":1,"mode":"classic","seed":1,"score":[1,2],"replay":"{"}',
  };
  await game.open();
  await page.evaluate(
    (texts) => Object.entries(texts).map(([name, text]) => localStorage.setItem(`pong-ecs.${name}`, text)),
    texts,
  );
  await game.open();
  await expect(page.getByRole("alert")).toContainText("set aside");
  await game.button(/^Continue/).click();
  await expect(page.getByRole("alert")).toContainText("truncated");
  await game.button(/^Play/).click();
  await game.step(2000);
  await page.keyboard.press("KeyM");
  await page.keyboard.press("KeyP");
  const keys = ["settings.unreadable.1", "records.unreadable.1", "match"];
  expect(await page.evaluate((keys) => keys.map((key) => localStorage.getItem(`pong-ecs.${key}`)), keys)).toEqual(
    Object.values(texts),
  );
});

const HOSTILE_BROWSERS = {
  "storage is full": () => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
  "features are forbidden": () => {
    const get = () => {
      throw new DOMException("Forbidden", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "AudioContext"])
      Object.defineProperty(window, name, { get });
    for (const name of ["getGamepads", "keyboard", "serviceWorker"]) Object.defineProperty(navigator, name, { get });
  },
  "features are missing or nonsense": () => {
    for (const name of ["AudioContext", "ResizeObserver", "indexedDB"]) delete window[name];
    delete Element.prototype.requestFullscreen;
    Object.defineProperty(window, "devicePixelRatio", { value: Number.NaN });
    navigator.getGamepads = () => [{ index: 0 }, undefined, { index: 2, axes: ["x", Infinity], buttons: [null] }];
    navigator.keyboard.getLayoutMap = async () => 5;
  },
};

for (const [name, sabotage] of Object.entries(HOSTILE_BROWSERS)) {
  test(`the game plays, and keeps the match for the visit, when ${name}`, async ({ game, page }) => {
    await page.addInitScript(sabotage);
    await game.open();
    for (const key of ["Enter", "KeyF", "KeyM"]) await page.keyboard.press(key);
    await page.keyboard.down("KeyW");
    await expect.poll(() => game.y()).toBe(310);
    await game.step(1000);
    await page.keyboard.press("KeyP");
    await expect(page.locator("#unsaved")).toContainText("your match");
    await game.button("Main menu").click();
    await continueFrozen(game);
    expect(await game.y()).toBe(310);
  });
}

test("a key that is rebound in each of two tabs stays so", async ({ game, page, context }) => {
  const other = new Game(await context.newPage(), game.url);
  for (const each of [game, other]) {
    await each.open();
    await each.button("Settings").click();
  }
  for (const [each, old, code] of [
    [game, "Left paddle up: W", "KeyI"],
    [other, "Left paddle down: S", "KeyK"],
  ]) {
    await each.button(old).click();
    await each.page.keyboard.press(code);
  }
  await expect(game.button("Left paddle down: K")).toBeVisible();
  expect((await stored(page, "settings")).bindings).toMatchObject({
    leftUp: ["KeyI", "KeyA"],
    leftDown: ["KeyK", "KeyZ"],
  });
});
