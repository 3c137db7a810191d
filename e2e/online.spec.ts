import { chromium } from "@playwright/test";
import { quickLaunchOptions } from "../scripts/chromium.js";
import { ARCADE, CLASSIC } from "../src/catalog/games";
import { joinAs } from "../test/support/client";
import { type GameServer, startGameServer } from "../test/support/game-server";
import { framesToAnswer } from "../test/support/page-probes";
import { startSlowLine } from "../test/support/slow-line";
import { expect, Game, SMALL, test } from "./game";

test.use(SMALL);

let server: GameServer;
test.beforeEach(async () => {
  server = await startGameServer({}, [process.execPath, "--import", "./test/support/hurry.js", "lib/cli.js"]);
});
test.afterEach(() => server.stop());

const hurry = (code: string) => server.child.send({ code, steps: 600 });

async function invite(game: Game) {
  await game.open();
  await game.invite();
  await expect(game.page.locator("#invitation-code")).toHaveText(/^\w{5}$/);
  return game.page.locator("#invitation-code").innerText();
}

async function untilInMatch(game: Game) {
  await game.page.waitForFunction(() => pong.state().mode === "online" && pong.state().entities.length > 0);
  await expect(game.page.locator("#lobby")).toBeHidden();
}

test("two browsers play to the same result through a drop and a reload, then rematch @main", async ({ page }) => {
  test.slow();
  const line = await startSlowLine(server.port);
  const secondBrowser = await chromium.launch(quickLaunchOptions());
  const host = new Game(page, server.url);
  const guest = new Game(await secondBrowser.newPage(SMALL), line.url);
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  try {
    const code = await invite(host);
    await expect(page.getByLabel("Invitation link")).toHaveValue(`${server.url}?room=${code}`);
    await expect(page.getByText("This link works only on this computer")).toBeVisible();
    expect(await host.state()).toMatchObject({ mode: "online", entities: [] });
    await guest.open(`?room=${code.toLowerCase()}`);
    await expect(page.locator("#ping")).toHaveText(/^Ping \d+ ms$/);
    for (const game of [host, guest]) await untilInMatch(game);
    await page.keyboard.down("KeyW");
    await expect.poll(() => guest.y(2)).toBe(310);

    line.cut();
    await expect(page.getByRole("dialog", { name: "A player dropped" })).toBeVisible();
    await expect(guest.page.getByRole("dialog", { name: "Reconnecting" })).toBeVisible();
    line.mend();
    await expect(page.locator("#lobby")).toBeHidden();
    await expect.poll(async () => (await host.state()).phase).toBe("playing");
    await guest.page.reload();
    await untilInMatch(guest);
    await guest.page.keyboard.down("ArrowDown");
    await expect.poll(() => host.y(3)).toBe(-310);

    await page.keyboard.up("KeyW");
    await host.playToTheEnd(() => hurry(code));
    for (const { page } of [host, guest]) await expect(page.getByRole("dialog", { name: /wins?$/ })).toBeVisible();
    const result = await host.state();
    expect(await guest.state()).toEqual(result);
    expect(result.score[result.winner]).toBe(11);
    const replay = await guest.page.evaluate(() => pong.exportReplay());
    expect(JSON.parse(replay).ticks).toBe(result.tick);

    await host.button("Rematch").click();
    await guest.button("Accept the rematch").click();
    for (const game of [host, guest]) {
      await expect.poll(() => game.state()).toMatchObject({ winner: null, score: { left: 0, right: 0 } });
      await expect(game.page.locator("#result")).toBeHidden();
    }
    await guest.page.keyboard.press("Escape");
    await guest.button("Leave").click();
    await expect(page.getByRole("dialog", { name: "You win" })).toContainText("Opponent left, and forfeited.");
    await host.button("Watch replay").click();
    await expect(page.getByRole("region", { name: "Timeline" })).toBeVisible();
    expect(problems).toEqual([]);
  } finally {
    await secondBrowser.close();
    line.stop();
  }
});

test("on a slow line the paddle answers in the next frame, and nothing local can stop or change the match", async ({
  page,
}) => {
  const line = await startSlowLine(server.port, 150, 30);
  const game = new Game(page, line.url, true);
  await game.open("?mode=online&debug");
  await expect(page.getByRole("heading", { name: "Finding an opponent" })).toBeVisible();
  await page.keyboard.press("Backquote");
  const opponent = await joinAs(server.url, { way: "quick", rules: "versus" });
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(60);
  expect(await framesToAnswer(page, "keydown", () => page.keyboard.down("KeyW"))).toBe(1);

  for (const call of [
    "pause()",
    "step(1)",
    "stepSystem()",
    "seek(0)",
    'set(2, "Score", { points: 9 })',
    'setEnabled("movement", false)',
    'reorder("collision", "movement")',
  ]) {
    await expect(page.evaluate(`pong.${call}`)).rejects.toThrow(/online match/);
  }
  await page.keyboard.press("Backquote");
  await expect(page.getByRole("checkbox", { name: "scoring" })).toBeChecked();
  await page.keyboard.press("Backquote");
  for (const key of ["KeyP", "Space", "Escape"]) await page.keyboard.press(key);
  await expect(page.getByRole("alertdialog", { name: "Leave the match?" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("alertdialog")).toBeHidden();
  const { tick } = await game.state();
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(tick + 60);
  await opponent.leave();
  line.stop();
});

test("a host in another window is called back, and gets the seat again after closing the tab", async ({
  page,
  context,
}) => {
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  const host = new Game(page, server.url);
  const code = await invite(host);
  await setHidden(true);
  const guest = new Game(await context.newPage(), server.url);
  await guest.open(`?room=${code}`);
  await expect(guest.page.getByRole("dialog", { name: "A player is in another window" })).toBeVisible();
  await expect(page).toHaveTitle("Your opponent is here!");
  await setHidden(false);
  for (const game of [host, guest]) await untilInMatch(game);
  await expect(page).toHaveTitle("Pong");

  await page.close({ runBeforeUnload: true });
  await expect(guest.page.getByRole("dialog", { name: "A player dropped" })).toBeVisible();
  const returned = new Game(await context.newPage(), server.url);
  await returned.open(`?room=${code}`);
  await untilInMatch(returned);
  await returned.page.keyboard.down("KeyW");
  await expect.poll(() => guest.y(2)).toBe(310);
});

test("a third person with the code watches", async ({ page }) => {
  const host = await joinAs(server.url, { way: "invite", game: ARCADE });
  const guest = await joinAs(server.url, { way: "code", code: host.room.roomId });
  const game = new Game(page, server.url);
  await game.open();
  await game.button(/^Online/).click();
  await page.getByLabel("Room code").click();
  await page.keyboard.type(host.room.roomId);
  await page.keyboard.press("Enter");
  await untilInMatch(game);
  await expect(page.locator("#status")).toContainText("Watching");
  await page.keyboard.down("KeyW");
  await expect.poll(async () => (await game.state()).phase).toBe("playing");
  expect([await game.y(2), await game.y(3)]).toEqual([0, 0]);
  await Promise.all([host.leave(), guest.leave()]);
});

test("an unknown room, a shutdown and an unreachable server each get a plain message", async ({ page }) => {
  const game = new Game(page, server.url);
  const message = page.getByRole("dialog", { name: "Online" }).getByRole("alert");
  await game.open("?room=ZZZZZ");
  await expect(message).toContainText("No room has that code");
  for (const name of [/^Invite a friend/, /^Classic/]) await game.button(name).click();
  await expect(page.locator("#invitation")).toBeVisible();
  await server.stop();
  await expect(message).toContainText("The server is shutting down");
  await game.button("Quick match Classic").click();
  await expect(message).toContainText("can’t be reached");
});

test("a host rallies while waiting, keeps the saved match, and is taken to a match on the chosen court", async ({
  page,
}) => {
  const game = new Game(page, server.url);
  await game.open("?mode=classic&paused");
  await game.step(500);
  await game.open();
  // The last page's last write reaches the database only now.
  await expect.poll(() => game.rows("matches")).toMatchObject([{ title: "Classic", ticks: 500 }]);
  const saved = await game.rows("matches");
  await game.invite("Portals");
  await expect(page.getByRole("img", { name: "The link as a QR code" }).locator("svg")).toBeVisible();
  const code = await page.locator("#invitation-code").innerText();
  await game.button("Rally while you wait").click();
  await expect(page.locator("#warm-up")).toHaveText(`Waiting for a friend: ${code}`);
  await page.keyboard.down("KeyW");
  await expect.poll(() => game.y(2)).toBe(310);
  await page.keyboard.up("KeyW");
  await expect.poll(async () => (await game.state()).phase).toBe("playing");

  const guest = await joinAs(server.url, { way: "code", code });
  await expect(page.locator("#warm-up")).toBeHidden();
  expect(await page.evaluate(() => [pong.query("AIControl"), pong.query("Portal").length])).toEqual([[], 2]);
  await page.goto("about:blank");
  await game.open();
  expect(await game.rows("matches")).toEqual(saved);
  guest.leave();
});

test("a silent line is said within five seconds and mended, and a page that is put away holds the match", async ({
  page,
}) => {
  const line = await startSlowLine(server.port);
  const host = await joinAs(server.url, { way: "invite", game: CLASSIC });
  const game = new Game(page, line.url);
  await game.open(`?room=${host.room.roomId}.&fbclid=x&seed=1`);
  await untilInMatch(game);
  line.swallow();
  await expect(page.getByText("No signal")).toBeVisible({ timeout: 5000 });
  await expect(page.getByText("Get ready")).toBeVisible();

  // As the back/forward cache does it: the page and its socket live on.
  const send = (type) =>
    page.evaluate((type) => dispatchEvent(new PageTransitionEvent(type, { persisted: true })), type);
  await send("pagehide");
  await expect.poll(() => host.room.state.status).toBe("held");
  await send("pageshow");
  await expect.poll(() => host.room.state.status).toBe("playing");
  host.leave();
  line.stop();
});

test("Online holds through Custom and Back, and each way out of a room asks in words that fit", async ({ page }) => {
  const game = new Game(page, server.url);
  const expectQuestion = (name) => expect(page.getByRole("alertdialog", { name, exact: true })).toBeVisible();
  await game.open();
  await game.button(/^Online/).click();
  await page.getByLabel("Room code").fill("ZZZZZ");
  await page.keyboard.press("Enter");
  await expect(page.locator("#online")).toContainText("It may be mistyped");
  await expect(page.getByLabel("Room code")).toBeFocused();
  expect(await game.findBarriers()).toEqual([]);

  for (const name of [/^Invite a friend/, "Custom"]) await game.button(name).click();
  await page.locator("#custom").getByRole("button", { name: "Back" }).click();
  await expect(page.getByRole("radio", { name: "Online" })).toBeChecked();
  await game.button(/^Breakout/).click();
  await expect(page.locator("#notice")).toContainText("is a game for one");
  await game.button("Custom").click();
  await page.locator("#custom").getByRole("radio", { name: "Friend here" }).check();
  await game.button("Back").click();
  await expect(page.getByRole("radio", { name: "Friend here" })).toBeChecked();
  await page.getByRole("radio", { name: "Online" }).check();
  await game.button("Custom").click();
  await expect(page.getByRole("radio", { name: "You" })).toBeDisabled();
  await page.getByLabel(/^Winning score/).fill("1");
  for (const balls of ["50", "3"]) {
    await page.getByLabel("Balls").fill(balls);
    await game.button("Play").click();
    await expect(page.locator("#notice")).toHaveCount(balls === "50" ? 1 : 0);
  }
  const code = await page.locator("#invitation-code").innerText();
  expect(await game.findBarriers()).toEqual([]);
  const guest = await joinAs(server.url, { way: "code", code });
  await untilInMatch(game);

  for (let press = 0; press < 2; press++) {
    await page.evaluate(() => history.back());
    await expectQuestion("Leave the match?");
    await game.frames(5);
  }
  expect(await game.findBarriers()).toEqual([]);
  await game.button("Stay").click();
  await game.playToTheEnd(() => hurry(code));
  for (const [name, question] of [
    ["Main menu", "Leave the room?"],
    ["Watch replay", "Leave the room to watch the replay?"],
  ]) {
    await game.button(name).click();
    await expectQuestion(question);
    await game.button("Stay").click();
    await expect(game.button(name)).toBeFocused();
  }
  for (const name of ["Share", "Invite a friend", "Leave"]) await game.button(name).click();
  await expect(page.getByRole("dialog", { name: "Waiting for a friend" })).toBeVisible();
  await guest.leave();
  await expect.poll(async () => (await server.health()).rooms).toBe(1);
});

test("an invitation whose host has left says so, and the editor makes way for a lobby", async ({ page }) => {
  const game = new Game(page, server.url);
  await page.route("**/language-worker*", (route) => route.abort());
  await page.setViewportSize({ width: 1280, height: 720 });
  await game.open();
  for (const name of [/^Write a feature/, "Run", "Share"]) await game.button(name).click();
  await game.sharedLink();
  await game.button("Invite a friend").click();
  const code = await page.locator("#invitation-code").innerText();
  await expect(page.locator("#debugger")).toBeHidden();

  const guest = new Game(await page.context().newPage(), server.url);
  await guest.open(`?room=${code}`);
  await expect(guest.page.locator("#game")).toContainText("First to 11");
  await game.button("Leave").click();
  await expect.poll(async () => (await server.health()).rooms).toBe(0);
  await guest.button("Play").click();
  await expect(guest.page.locator("#online")).toContainText("its host has left");
});
