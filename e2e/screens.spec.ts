import { CLASSIC, newGame } from "../src/catalog/games";
import { fragmentFor } from "../src/match/formats/game-link";
import { countRenders } from "../test/support/page-probes";
import { expect, PHONE, SMALL, test } from "./game";
import { press, run, simulatePads } from "./pads";

test.use(SMALL);

const [A, B, START, UP, DOWN, LEFT, RIGHT] = [0, 1, 9, 12, 13, 14, 15];
const COURT = newGame({ title: "Mine", mode: "custom", pieces: [{ Position: { y: 200 }, Solid: {}, Look: {} }] });

const expectScreen = ({ page }, name) => expect(page.locator("body")).toHaveAttribute("data-screen", name);

/** Holds up the files whose names start so, until the result is called. */
async function holdUp(page, name) {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(`**/${name}.*`, (route) => released.then(() => route.continue()));
  return async () => {
    release();
    await page.waitForLoadState("networkidle");
    await page.waitForTimeout(300);
  };
}

async function leaveAMatch(game, query = "?mode=classic&ai=hard&paused") {
  await game.open(query);
  await game.step(500);
  for (const name of ["Pause", "Main menu"]) await game.button(name).click();
  await expect(game.button(/^Continue/)).toBeVisible();
}

test("what comes late gives way to the later choice, and a double click opens once @main", async ({ game, page }) => {
  const release = await holdUp(page, "settings");
  await game.open();
  await game.button("Settings").click();
  await expect(page.locator("#progress")).toContainText("Loading");
  await game.button(/^Play/).click();
  await release();
  await expectScreen(game, "none");

  for (const name of ["Pause", "Main menu"]) await game.button(name).click();
  for (const name of [/^Tour/, /^Games/]) {
    await game.button(name).dblclick();
    await game.button("Back").click();
    await expectScreen(game, "title");
  }
  await game.button("Debugger").dblclick();
  await game.frames(10);
  await expect(page.locator("#debugger")).toBeVisible();
  await page.locator("#debugger").getByRole("button", { name: "Close" }).press("Enter");
  await expect(game.button("Debugger")).toBeFocused();
});

test("a match that comes while its player is away waits, and names the opponent", async ({ game, page }) => {
  const release = await holdUp(page, "open-replay");
  await leaveAMatch(game);
  await game.button(/^Continue Classic, 0 – 0, against Hard/).click();
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await release();
  await expect(page.getByRole("dialog", { name: "Paused" })).toContainText("Classic, against Hard");
  expect(await game.state()).toMatchObject({ tick: 500, paused: true });
});

test("Escape or the pause button on the winning point shows the result", async ({ game, page }) => {
  for (const interrupt of [() => page.keyboard.press("Escape"), () => game.button("Pause").click()]) {
    await game.open("?mode=classic&to=1&paused");
    await game.step(400);
    await game.place(4, -620, 300, -900, 0);
    // Time stops in the frame of the winning point.
    await page.evaluate(() => {
      const request = requestAnimationFrame;
      let end = Infinity;
      window.requestAnimationFrame = (callback) =>
        request((now) => {
          if (pong.state().phase === "over") end = Math.min(end, now);
          callback(Math.min(now, end));
        });
      pong.resume();
    });
    await expect.poll(async () => (await game.state()).phase).toBe("over");
    await expectScreen(game, "none");
    await interrupt();
    await expect(page.getByRole("dialog", { name: "AI wins" })).toContainText("against Normal");
  }
});

test("a link starts one match", async ({ game, page }) => {
  await leaveAMatch(game, "?minigame=lasers&to=3&ai=hard&paused");
  await expect(game.button(/^Play/)).toContainText("Classic, against Auto");
  await game.choose(/^Arcade/);
  await expect(page.locator("#status")).toHaveText("Arcade · to 21");
  await game.step(500);
  await page.reload();
  await expect(game.button(/^Continue Arcade/)).toBeFocused();
  expect(new URL(page.url()).search).toBe("?seed=1");
});

test("a refusal goes with its screen", async ({ game, page }) => {
  await game.open("?paused");
  await page.evaluate(() => void Object.assign(location, { hash: "#court=v3-9-damaged" }));
  await expect(page.locator("#notice")).toBeVisible();
  await page.evaluate((hash) => void Object.assign(location, { hash }), await fragmentFor({ game: CLASSIC }));
  await expectScreen(game, "game");
  await expect(page.locator("#notice")).toBeHidden();
});

test("Two AIs plays any game and is remembered, and a choice that can't be honoured says so", async ({
  game,
  page,
}) => {
  await game.open();
  await game.button(/^Games/).click();
  await expect(page.getByRole("radio", { name: "Online" })).toBeDisabled();
  await expect(page.locator("#games")).toContainText("Online needs a game server");
  await expect(game.button(/^Levels/)).toContainText("Sets its own AI");
  for (const name of ["Hard", "Two AIs"]) await page.getByRole("radio", { name }).check();
  await game.button(/^Lasers/).click();
  expect(JSON.parse(await page.evaluate(() => pong.exportReplay())).opponent).toEqual({
    against: "hard",
    standIn: "hard",
  });
  await game.open();
  await expect(game.button(/^Play/)).toContainText("between two AIs");

  await game.choose("Custom", "Friend here");
  await page.getByRole("radiogroup", { name: "Left paddle" }).getByRole("radio", { name: "Easy" }).check();
  await page.getByRole("radiogroup", { name: "Levels" }).getByRole("radio", { name: "On" }).check();
  await game.holdTime();
  await game.button("Play").click();
  await expect(page.locator("#status")).toHaveText("Level 1 · to 11");
  await expect(page.locator("#hints")).toContainText("You are on the right");
});

test("after Take over the keys are named, and Play again has the same seats", async ({ game, page }) => {
  await game.open("?minigame=lasers&mode=watch&paused");
  await game.step(100_000);
  await game.button("Watch replay").click();
  await page.locator("#speed").press("Escape");
  await expect(game.button("Watch replay")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.locator("#scrubber").press("Home");
  await page.locator("#scrubber").press("ArrowRight");
  await expect.poll(async () => (await game.state()).tick).toBe(120);
  await game.button("Play").click();
  await page.locator("#scrubber").focus();
  const said = await page.locator("#scrubber").getAttribute("aria-valuetext");
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(400);
  await expect(page.locator("#scrubber")).toHaveAttribute("aria-valuetext", said);
  await game.button("Take over from here").click();
  for (const id of ["#hints", "#announcer"]) await expect(page.locator(id)).toContainText(/Fire:\s*D/);
  await game.step(100_000);
  await game.button("Play again").click();
  expect(await page.evaluate(() => pong.query("AIControl"))).toEqual([3]);
});

test("a button that is held again under the pause menu stays down, and an arrow that is one still moves the focus", async ({
  game,
  page,
}) => {
  const commandsOver = async (hold) => {
    await game.open("?minigame=smash&paused");
    await page.keyboard.down("KeyD");
    await game.step(400);
    await game.holdTime();
    await hold();
    await game.step(10);
    await page.keyboard.up("KeyD");
    return JSON.parse(await page.evaluate(() => pong.exportReplay())).commands.left;
  };
  const throughAPause = async () => {
    for (const _ of ["thaw", "pause"]) await page.keyboard.press("KeyP");
    await expectScreen(game, "pause");
    await page.keyboard.up("KeyD");
    await page.keyboard.down("KeyD");
    await page.keyboard.press("KeyP");
  };
  expect(await commandsOver(throughAPause)).toBe(await commandsOver(() => {}));

  for (const name of ["Pause", "Settings", /^Left buttons: D/]) await game.button(name).click();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Escape");
  await expect(game.button("Settings")).toBeFocused();
  await game.button("Main menu").press("ArrowLeft");
  await expect(game.button("Settings")).toBeFocused();
});

test("a translated menu goes on changing, and the title is there before any script", async ({ game, page }) => {
  const translate = () =>
    page.evaluate(() => {
      const walker = document.createTreeWalker(document.querySelector("#screens"), NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode);
      for (const text of texts)
        text.replaceWith(Object.assign(document.createElement("font"), { textContent: `«${text.data}»` }));
    });
  await game.open("?paused");
  await translate();
  await game.button(/Games/).click();
  await page.getByRole("radio", { name: "Hard" }).check();
  await game.button("Back").click();
  await expect(page.locator("#play")).toHaveText("«Play »Classic, against Hard");
  await game.button(/Settings/).click();
  await expect(page.getByLabel("Volume")).toBeVisible();
  await translate();
  await game.button("Left paddle up: W").click();
  await page.keyboard.press("KeyK");
  await expect(game.button("Left paddle up: K")).toHaveText("K");

  await page.route("**/*.js", () => {});
  await page.goto(game.url, { waitUntil: "commit" });
  await expect(game.button(/^Play/)).toBeVisible();
  await expect(page.locator("html")).not.toHaveAttribute("data-started");
  expect((await (await page.request.get(game.url)).text()).indexOf("charset")).toBeLessThan(1000);
});

test("no screen renders in play, though the match is saved", async ({ game, page }) => {
  await game.open("?mode=arcade&to=0");
  await game.step(400);
  await expect.poll(() => game.rows("matches")).toHaveLength(1);
  await countRenders(page);
  await game.step(2000);
  await expect.poll(async () => (await game.rows("matches"))[0].ticks).toBeGreaterThan(2000);
  expect(await page.evaluate("renders")).toBe(0);
  await page.keyboard.press("KeyP");
  expect(await page.evaluate("renders")).toBeGreaterThan(0);
});

test("a context that is lost while three.js is on its way gets the usual message, and comes back", async ({
  game,
  page,
}) => {
  const release = await holdUp(page, "renderer");
  await page.goto(game.url, { waitUntil: "domcontentloaded" });
  await page.evaluate(
    `window.loser = canvas.getContext("webgl2").getExtension("WEBGL_lose_context"); loser.loseContext()`,
  );
  await release();
  await expect(page.getByRole("alertdialog", { name: "The picture is gone" })).toBeVisible();
  expect(await game.findBarriers()).toEqual([]);
  await page.evaluate("loser.restoreContext()");
  await expect(page.locator("#canvas")).toHaveAttribute("width", /\d/);
  await expectScreen(game, "title");
});

/** Searches with the d-pad from wherever the focus is. Returns the names of the controls that it can't get to. */
async function outOfReach(game) {
  await game.page.evaluate(() => {
    const all = [...document.querySelectorAll("#screens > :not([hidden]) :is(button, select, summary, a, input)")];
    window.stops = all.filter((each) => each.offsetParent && !each.disabled && (each.type !== "radio" || each.checked));
  });
  const placeOfFocus = () => game.page.evaluate("stops.indexOf(document.activeElement)");
  const reached = [await placeOfFocus()];
  for (const from of reached) {
    // Left and right change a value, where there is one.
    const ways = (await game.page.evaluate(`stops[${from}].matches("select, [type]:not(button)")`))
      ? []
      : [LEFT, RIGHT];
    for (const way of [UP, DOWN, ...ways]) {
      await game.page.evaluate(`stops[${from}].focus()`);
      await press(game, way);
      const to = await placeOfFocus();
      if (to >= 0 && !reached.includes(to)) reached.push(to);
    }
    if (reached.length === (await game.page.evaluate("stops.length"))) break;
  }
  return game.page.evaluate(
    (reached) =>
      stops.flatMap((each, at) => (reached.includes(at) ? [] : each.ariaLabel || each.textContent || each.type)),
    reached,
  );
}

test("a gamepad reaches every control of every screen, and axe finds no barrier on any", async ({ game, page }) => {
  test.slow();
  await simulatePads(page);
  await page.setViewportSize({ width: 1280, height: 720 });
  await game.open(`?seed=1&paused${await fragmentFor({ game: COURT })}`);
  await run(game, "plug(0)");
  const check = async (name) => {
    await expectScreen(game, name);
    await expect(page.locator("#screens > :not([hidden]) :focus")).toBeAttached();
    expect(await game.findBarriers(), name).toEqual([]);
    expect(await outOfReach(game), name).toEqual([]);
  };
  const choose = async (name) => {
    await game.button(name).first().focus();
    await press(game, A);
  };
  const visit = async (button, name) => {
    await choose(button);
    await check(name);
    await press(game, B);
    await expect(game.button(button).first()).toBeFocused();
  };
  await check("game");
  await choose("Keep");
  await expect(game.button("Delete")).toBeVisible();
  await choose("Share");
  await expect(game.button("Copy link")).toBeFocused();
  await check("share");
  await press(game, B, B);
  await check("title");
  for (const name of ["Settings", "Records", "Tour", "Online"]) await visit(new RegExp(`^${name}`), name.toLowerCase());
  await choose(/^Make a court/);
  await check("courts");
  await choose("Empty");
  await check("maker");
  await choose("Play");
  await game.step(400);
  await press(game, START);
  await check("pause");
  await choose("Main menu");
  await visit(/^Unfinished/, "unfinished");
  await choose(/^Games/);
  await check("games");
  await visit("Custom", "custom");
  await choose("More for Mine");
  await choose("Delete");
  await expect(game.button("More for Mine")).toBeHidden();
  await choose(/^Squash/);
  await game.step(100_000);
  await check("result");
  await choose("Watch replay");
  await expect(page.locator("#timeline")).toBeVisible();
  expect(await game.findBarriers()).toEqual([]);
  await press(game, B);
  await expectScreen(game, "result");
});

test("in a tall window the hint names the keys that move the paddle", async ({ game, page }) => {
  await page.setViewportSize({ width: 500, height: 900 });
  await game.open("?mode=classic&paused");
  await expect(page.locator("#hints kbd:visible")).toHaveText(["←", "→"]);
});

test.describe("on a phone", () => {
  test.use({ ...PHONE, viewport: { width: 320, height: 568 } });

  test("Back is in view, nothing in the band is cut, and controls are 44 px high", async ({ game, page }) => {
    const tooSmall = () =>
      page.evaluate(() =>
        [...document.querySelectorAll(":is(#screens, #timeline) :is(button, select, input)")]
          .filter((each) => each.offsetParent && each.getBoundingClientRect().height < 43.5)
          .map((each) => each.outerHTML),
      );
    await page.emulateMedia({ reducedMotion: "reduce" });
    await leaveAMatch(game);
    await expect(game.button("Debugger")).toBeInViewport({ ratio: 1 });
    for (const name of [/^Records/, /^Settings/, /^Tour/, /^Games/, /^Online/]) {
      await game.button(name).click();
      await expect(game.button("Back")).toBeInViewport({ ratio: 1 });
      expect(await tooSmall()).toEqual([]);
      await game.button("Back").click();
    }
    for (const name of [/^Make a court/, "Empty"]) await game.button(name).click();
    await expect(game.button("Bumper")).toBeVisible();
    expect(await tooSmall()).toEqual([]);
    await game.holdTime();
    await game.button("Play").click();
    await expect(page.locator("#undo")).toBeInViewport({ ratio: 1 });
    await game.step(100_000);
    await game.button("Watch replay").click();
    await expect(page.locator("#scrubber")).toBeVisible();
    expect(await tooSmall()).toEqual([]);
  });
});

test("two events of one tick are both said", async ({ game, page }) => {
  await game.open("?mode=classic&paused");
  const source = `import { defineFeature } from "pong-ecs";
    export default defineFeature({ name: "talk", events: { said: {} }, systems: [{ name: "talk", run(world) {
      if (world.tick === 400) for (const label of ["One", "Two"]) world.emit("said", 4, { label });
    } }] });`;
  await page.evaluate((source) => pong.load(source), source);
  await game.step(402);
  await expect(page.locator("#announcer")).toContainText("One. Two.");
});

test("the browser is asked to keep its storage on Keep, and not for a record", async ({ game, page }) => {
  await page.addInitScript("window.asked = 0; navigator.storage.persist = async () => asked++");
  await game.open("?minigame=squash&paused");
  await page.keyboard.down("KeyW");
  await game.step(100_000);
  await page.keyboard.up("KeyW");
  await expect(page.locator("#result")).toBeVisible();
  await page.evaluate((hash) => void Object.assign(location, { hash }), await fragmentFor({ game: COURT }));
  await expectScreen(game, "game");
  expect(await page.evaluate("asked")).toBe(0);
  await game.button("Keep").click();
  await expect.poll(() => page.evaluate("asked")).toBe(1);
});

test("a link that the player has passed over leaves the address", async ({ game, page }) => {
  const release = await holdUp(page, "tour");
  await page.goto(`${game.url}?mode=tour&stage=3`);
  await expect(page.locator("#progress")).toBeVisible();
  await game.button(/^Play/).click();
  await release();
  await expect(page.locator("#status")).toContainText("Classic");
  expect(page.url()).toBe(game.url);
});

test("Custom is as it was left, and so is the editor after Share; a pad's B closes it", async ({ game, page }) => {
  await simulatePads(page);
  await page.route("**/language-worker*", (route) => route.abort());
  await page.setViewportSize({ width: 1280, height: 720 });
  await game.open();
  await game.choose("Custom");
  await page.getByLabel("Balls").fill("7");
  await page.keyboard.press("Escape");
  await game.button("Custom").click();
  await expect(page.getByLabel("Balls")).toHaveValue("7");
  for (const _ of ["Custom", "Games"]) await page.keyboard.press("Escape");

  for (const name of [/^Write a feature/, "Share"]) await game.button(name).click();
  await game.sharedLink();
  expect((await game.state()).paused).toBe(true);
  await game.button("Back").click();
  await expectScreen(game, "none");
  await expect(game.button("Share")).toBeFocused();
  await page.locator(".cm-content").click();
  await run(game, "plug(0)");
  await press(game, B);
  await expect(page.locator("#debugger")).toBeHidden();
});
