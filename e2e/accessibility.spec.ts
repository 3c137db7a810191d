import { startGameServer } from "../test/support/game-server";
import { BALL, expect, Game, LEFT_PADDLE, test } from "./game";

test("axe finds nothing on any screen, in either theme", async ({ page }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: "reduce" });
  const server = await startGameServer();
  const game = new Game(page, server.url);
  const check = async (screen) => {
    await game.frames(3);
    expect.soft(await game.findBarriers(), screen).toEqual([]);
  };
  try {
    await game.open("?paused");
    await check("title");
    for (const name of ["Settings", "Records", "Tour", "Online", "Games", "Custom"]) {
      await game.button(new RegExp(`^${name}`)).click();
      await expect(page.locator(`#${name.toLowerCase()}`)).toBeVisible();
      await check(name);
      if (name !== "Games") await page.keyboard.press("Escape");
    }
    await page.keyboard.press("Escape");
    await game.invite();
    await expect(page.locator("#invitation")).toBeVisible();
    await check("lobby");

    await game.open("?mode=arcade&paused");
    await check("countdown");
    await game.step(900);
    await game.set(LEFT_PADDLE, "Boosts", { grow: 900 });
    await check("play");
    await game.button("Pause").click();
    await check("pause");
    await game.button("Resume").click();
    await game.set(LEFT_PADDLE, "Score", { points: 21 });
    await check("result");
    await game.button("Watch replay").click();
    await page.keyboard.press("Backquote");
    await page.getByLabel("Velocity.x", { exact: true }).click();
    await game.button("Plot").click();
    await game.button("Step system").click();
    await page.evaluate(() => pong.setEnabled("rumble", false));
    for (const tab of ["Inspect", "Entities", "Breaks"]) {
      await game.button(tab).click();
      await check(`replay viewer and debugger: ${tab}`);
    }

    await game.open("?mode=tennis");
    await check("notice");
    await game.button(/^Online/).click();
    await expect(page.locator("#online")).toBeVisible();
    for (const screen of ["leave", "fatal"]) {
      await page.evaluate((id) => {
        for (const each of document.querySelectorAll(".screen")) each.hidden = each.id !== id;
      }, screen);
      await check(screen);
    }
  } finally {
    await server.stop();
  }
});

test("Tab and the arrows reach every control of the title, each with a visible focus @main", async ({ game, page }) => {
  await game.open();
  const focused = () =>
    page.evaluate(() => {
      const { activeElement } = document;
      const shown = activeElement.matches("[type=radio]") ? activeElement.nextElementSibling : activeElement;
      return getComputedStyle(shown).outlineStyle === "solid"
        ? shown.textContent.trim().replace(shown.querySelector("small")?.textContent, "").trim()
        : "no focus ring";
    });
  const visit = async (keys) => {
    const names = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      names.push(await focused());
    }
    return names;
  };
  const inOrder = [
    "Games",
    "Tour",
    "Online",
    "Make a court",
    "Write a feature",
    "Settings",
    "Records and replays",
    "Debugger",
  ];
  expect(await visit(inOrder.map(() => "Tab"))).toEqual(inOrder);
  const arrows = "Left Left Up Right Up Left Up Up".split(" ").map((way) => `Arrow${way}`);
  expect((await visit(arrows)).join()).toBe(
    "Records and replays,Settings,Make a court,Write a feature,Online,Tour,Games,Play",
  );
});

test("in a short window the arrows scroll a long form to the control that has the focus", async ({ game, page }) => {
  await page.setViewportSize({ width: 750, height: 342 });
  await game.open();
  await game.button("Settings").click();
  await expect(page.getByLabel("Volume")).toBeFocused();
  const focused = page.locator(":focus");
  const visited = new Set();
  for (const key of [...new Array(16).fill("ArrowDown"), ...new Array(16).fill("ArrowUp")]) {
    await page.keyboard.press(key);
    await expect(focused).toBeInViewport({ ratio: 0.99, timeout: 2000 });
    visited.add(await focused.textContent());
  }
  expect([...visited]).toEqual(expect.arrayContaining(["Reset keys", "Back"]));
});

test("score and level are announced", async ({ game, page }) => {
  await game.open("?mode=levels&paused");
  await game.step(360);
  await game.set(LEFT_PADDLE, "Score", { points: 4 });
  await game.place(BALL, 629, 300, 600);
  await game.step(1);
  await expect(page.getByRole("status")).toHaveText("You 5, AI 0. Level 2.");
});

test("with reduced motion a menu does not animate", async ({ game, page }) => {
  const animation = () => page.locator("#pause .panel").evaluate((panel) => getComputedStyle(panel).animationName);
  await game.open("?mode=classic");
  await page.keyboard.press("KeyP");
  expect(await animation()).not.toBe("none");
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await animation()).toBe("none");
});
