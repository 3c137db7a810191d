import { readFileSync } from "node:fs";
import { expect, Game, LEFT_PADDLE, LIFE_SIZE, SMALL, test } from "./game";

test.use(SMALL);

const stored = (page, name) => page.evaluate((name) => JSON.parse(localStorage.getItem(`pong-ecs.${name}`)), name);

async function openWith(game, values) {
  await game.open();
  await game.page.evaluate(
    (values) => Object.entries(values).map(([key, value]) => localStorage.setItem(key, JSON.stringify(value))),
    values,
  );
  await game.open();
}

/** Presses Continue, and stops time before the match moves. */
async function continueFrozen(game: Game, button = game.button(/^Continue/)) {
  await button.evaluate(async (each) => {
    each.click();
    while (pong.state().mode === "watch" || pong.state().phase === "countdown")
      await new Promise((resolve) => setTimeout(resolve));
    pong.pause();
  });
}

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

test("a save writes only the last minute, and the match that was played last continues whole", async ({
  game,
  page,
  context,
}) => {
  const playOn = async (each, ticks, y) => {
    await each.page.mouse.move(300, y);
    await each.step(ticks);
    await each.frames();
  };
  await game.open("?mode=classic&to=0&paused");
  await playOn(game, 1000, 100);
  const start = await stored(page, "match");
  for (const [ticks, y] of [
    [7000, 200],
    [700, 300],
    [700, 150],
  ])
    await playOn(game, ticks, y);
  expect(await stored(page, "match")).toEqual(start);
  expect((await stored(page, "match.8700")).commands[0]).toBe(700);

  const other = new Game(await context.newPage(), game.url);
  const expectToContinue = async () => {
    await other.open("?paused");
    await expect(other.button(/^Continue/)).toContainText(Object.values((await game.state()).score).join(" – "));
    await continueFrozen(other);
    expect(await other.hash()).toBe(await game.hash());
  };
  await expectToContinue();
  await playOn(other, 700, 350);
  await playOn(game, 700, 120);
  await game.set(LEFT_PADDLE, "Score", { points: 50 });
  await playOn(game, 700, 220);
  await expectToContinue();
  await playOn(other, 700, 350);
  await playOn(game, 700, 320);
  await expectToContinue();
});

test("a saved match of version 2 opens whole, and one with a damaged segment is set aside", async ({ game, page }) => {
  const fixture = JSON.parse(readFileSync("fixtures/saved-match-v2.json", "utf8"));
  const last = fixture["pong-ecs.match.8700"];
  await openWith(game, fixture);
  await continueFrozen(game);
  expect([(await game.state()).tick, await game.hash()]).toEqual([9400, last.endHash]);

  const damaged = { ...last, endHash: "0".repeat(16) };
  await openWith(game, { ...fixture, "pong-ecs.match.8700": damaged });
  await game.button(/^Continue/).click();
  await expect(page.getByRole("alert")).toContainText("Hash mismatch at tick 9400");
  expect(await stored(page, "match.8700.unreadable.1")).toEqual(damaged);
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

test("what version 1 stored opens whole", async ({ game, page }) => {
  const fixture = JSON.parse(readFileSync("fixtures/storage-v1.json", "utf8"));
  await openWith(game, fixture);
  await game.button(/^Records/).click();
  await expect(page.locator("#records dd")).toHaveText(["87", "23", "–", "0 – 0", "5 – 0", "3 – 0", "1 – 0", "0 – 0"]);
  await page.keyboard.press("Escape");
  await game.button("Settings").click();
  await expect(page.getByLabel("1972")).toBeChecked();
  await page.getByLabel("Neon").check();
  expect(await stored(page, "settings")).toMatchObject({
    ...fixture["pong-ecs.settings"],
    theme: "neon",
    version: 4,
    against: fixture["pong-ecs.settings"].difficulty,
  });
  await page.keyboard.press("Escape");
  await continueFrozen(game);
  expect(await game.hash()).toBe("c3dfd64b278db464");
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
  expect(await stored(page, "match")).toBeNull();
});

test("unreadable or newer data is set aside, not overwritten", async ({ game, page }) => {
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
  for (const [name, text] of Object.entries(texts)) {
    expect(await page.evaluate((name) => localStorage.getItem(`pong-ecs.${name}.unreadable.1`), name)).toBe(text);
  }
});

const HOSTILE_BROWSERS = {
  "storage is full": () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
  "features are forbidden": () => {
    const get = () => {
      throw new DOMException("Forbidden", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "AudioContext"]) Object.defineProperty(window, name, { get });
    for (const name of ["getGamepads", "keyboard", "serviceWorker"]) Object.defineProperty(navigator, name, { get });
  },
  "features are missing or nonsense": () => {
    for (const name of ["AudioContext", "ResizeObserver"]) delete window[name];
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
    await game.button("Main menu").click();
    await continueFrozen(game);
    expect(await game.y()).toBe(310);
  });
}
