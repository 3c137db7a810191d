import { readFileSync } from "node:fs";
import { openFragment } from "../src/match/formats/game-link";
import { startGameServer } from "../test/support/game-server";
import { expect, Game, test } from "./game";
import { press, run as runInPage, simulatePads } from "./pads";

const [COINS, MAGNET, GRAVITY] = ["coins", "magnet", "gravity"].map((name) =>
  readFileSync(`examples/${name}.ts`, "utf8"),
);
const inEditor = (game, name) => game.page.locator("#editor").getByRole("button", { name, exact: true });
const loaded = (page) => page.evaluate(() => pong.features().flatMap(({ name, builtIn }) => (builtIn ? [] : name)));

test.beforeEach(({ context }) => context.route("**/language-worker*", (route) => route.abort()));

async function write(game, text) {
  await game.page.locator(".cm-content").click();
  await game.page.keyboard.press("Control+a");
  await game.page.keyboard.insertText(text);
}

async function run(game, text) {
  await write(game, text);
  await inEditor(game, "Run").click();
}

async function download(game, button) {
  const [file] = await Promise.all([game.page.waitForEvent("download"), button.click()]);
  return readFileSync(await file.path());
}

async function openBackup({ page }, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Open a backup").click()]);
  await chooser.setFiles({ name: "backup.json", mimeType: "application/json", buffer });
}

test("a game is made, sent, changed, sent back, kept twice and carried to a third browser @main", async ({
  game,
  page,
  browser,
}) => {
  test.slow();
  const other = async () => {
    const context = await browser.newContext({ viewport: { width: 1000, height: 600 }, serviceWorkers: "block" });
    await context.route("**/language-worker*", (route) => route.abort());
    const each = new Game(await context.newPage(), game.url);
    await each.open();
    return each;
  };
  await game.open();
  await game.button(/^Write a feature/).click();
  await run(game, COINS);
  await inEditor(game, "Keep this game on the shelf").click();
  await expect(page.locator("#open-game")).toHaveText("Coins kept");
  await inEditor(game, "Share").click();
  const link = await game.sharedLink();

  const friend = await other();
  await friend.page.goto(link);
  await friend.button("Edit this game").click();
  await expect(friend.page.locator("#open-game")).toContainText("sent to you");
  await run(friend, `${COINS}// the friend's`);
  await inEditor(friend, "Share").click();
  await page.goto(await friend.sharedLink());
  await expect
    .poll(async () => (await friend.rows("games")).map(({ group, game }) => [group, game.code[0] === COINS]))
    .toEqual([
      ["draft", false],
      ["received", true],
    ]);
  await friend.page.context().close();

  await page.locator("#game").getByRole("button", { name: "Keep", exact: true }).click();
  await expect(game.button("Kept")).toBeVisible();
  await game.open();
  await game.button("Settings").click();
  const backup = await download(game, game.button("Save a backup"));

  const third = await other();
  await third.button("Settings").click();
  for (const [file, words] of [
    [backup.subarray(0, 900), "truncated"],
    [backup, "added 2 games"],
    [backup, "no new game or match"],
  ]) {
    await openBackup(third, file);
    await expect(third.page.getByRole("alert")).toContainText(words);
  }
  await third.button("Back").click();
  await third.button(/^Games/).click();
  await expect(third.page.locator("#shelf .stored button:not(.more)")).toHaveText([/^Coins.*sent to you/, /^Coins/]);
  await third.page.context().close();
});

test("with Share open, the link and the file follow a Run, and a fault comes before them", async ({ game, page }) => {
  await game.open();
  await game.button(/^Write a feature/).click();
  await write(game, GRAVITY.replace("Velocity.y[", "Velocty.y["));
  await inEditor(game, "Share").click();
  await expect(page.locator("#share-fault")).toContainText("Velocty");
  await expect(game.button("Copy link")).toBeHidden();
  await page.locator("#share").getByRole("button", { name: "Keep" }).click();

  const mended = GRAVITY.replace("500", "9");
  await run(game, mended);
  await expect(game.button("Copy link")).toBeVisible();
  const file = await download(game, page.locator("#share").getByRole("button", { name: "Save as a file" }));
  const games = [(await openFragment(new URL(await game.sharedLink()).hash)).game, JSON.parse(String(file)).game];
  expect(games.map(({ code }) => code)).toEqual([[mended], [mended]]);
  await expect.poll(async () => (await game.rows("games")).map((row) => row.game.code)).toEqual([[mended]]);

  await inEditor(game, "Unload").click();
  await expect.poll(async () => (await openFragment(new URL(await game.sharedLink()).hash)).game.code).toEqual([]);
  expect((await openFragment(new URL(await page.evaluate(() => pong.link())).hash)).game.code).toEqual([]);
});

test("text that has not run is there after a reload, and Revert and Delete can be undone", async ({ game, page }) => {
  await game.open();
  await game.button(/^Write a feature/).click();
  await inEditor(game, "Run").click();
  await page.locator(".cm-content").pressSequentially("/*x*/");
  await page.reload();
  await game.button(/^Write a feature/).click();
  await expect(page.locator("#open-game")).toContainText("changes not run");
  await inEditor(game, "Revert").click();
  await expect(page.locator(".cm-content")).not.toContainText("/*x*/");
  await game.button("Undo").click();
  await inEditor(game, "Delete this draft").click();
  await expect.poll(() => game.rows("games")).toEqual([]);
  await game.button("Undo").click();
  await expect(page.locator(".cm-content")).toContainText("/*x*/");
  await expect.poll(() => game.rows("games")).toHaveLength(1);
});

test("a court is one game through Share and Keep, and loses only the code that is unloaded", async ({ game, page }) => {
  await game.open();
  for (const name of [/^Make a court/, "Gates", "Share", "Keep", "Back", "Bumper"]) await game.button(name).click();
  await page.keyboard.press("Backquote");
  await expect(page.locator("#debugger")).toBeVisible();
  await game.button("Edit code").click();
  await run(game, MAGNET);
  await page.getByLabel("File", { exact: true }).selectOption("examples/gravity.ts");
  await inEditor(game, "Run").click();
  await expect.poll(() => loaded(page)).toEqual(["magnet", "gravity"]);
  await inEditor(game, "Unload").click();
  expect(await loaded(page)).toEqual(["magnet"]);
  await page.locator("#maker").getByRole("button", { name: "Play" }).click();
  await expect(page.locator("#status")).toContainText("My gates");
  expect(await loaded(page)).toEqual(["magnet"]);
  await expect
    .poll(async () => (await game.rows("games")).map(({ title, game }) => [title, game.pieces.length, game.code]))
    .toEqual([["My gates", 4, [MAGNET]]]);
});

test("a link that is only opened waits under Sent to you, where a Delete can be undone", async ({ game, page }) => {
  await game.open(`?seed=1${JSON.parse(readFileSync("fixtures/court-link-v1.json", "utf8")).link}`);
  for (const name of ["Back", /^Games/, /^More for/, "Delete"]) await game.button(name).click();
  await expect(page.getByRole("heading", { name: "Sent to you" })).toBeHidden();
  await game.button("Undo").click();
  await expect(page.getByRole("heading", { name: "Sent to you" })).toBeVisible();
});

test("a double click makes one copy, and a gamepad's Y undoes a Delete", async ({ game, page }) => {
  const Y = 3;
  await simulatePads(page);
  await game.open();
  await game.button(/^Write a feature/).click();
  await run(game, MAGNET);
  await inEditor(game, "Keep this game on the shelf").click();
  await inEditor(game, "Make a copy").dblclick();
  await expect(inEditor(game, "Make a copy")).toBeDisabled();
  await game.open();
  await expect.poll(() => game.rows("games")).toHaveLength(2);

  await runInPage(game, "plug(0)");
  await game.button(/^Games/).click();
  await page.locator(".stored .more").first().click();
  await game.button("Delete").click();
  await expect.poll(() => game.rows("games")).toHaveLength(1);
  await press(game, Y);
  await expect.poll(() => game.rows("games")).toHaveLength(2);
});

test("typing over all the text breaks no content policy, and a tuning field shows what the code has", async ({
  page,
}) => {
  const server = await startGameServer();
  const [game, complaints] = [new Game(page, server.url), []];
  page.on("console", (message) => /Content Security/i.test(message.text()) && complaints.push(message.text()));
  await game.open("?minigame=lasers&paused&debug");
  await game.button("Code").click();
  const field = page.locator("#tuning input:not([type=range])").first();
  await field.fill("99999");
  await field.press("Enter");
  await expect(field).toHaveValue(await page.locator("#tuning [type=range]").first().getAttribute("max"));
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.type("x");
  await expect(page.locator(".cm-content")).toHaveText("x");
  await server.stop();
  expect(complaints).toEqual([]);
});
