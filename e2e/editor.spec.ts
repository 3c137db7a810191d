import { readFileSync } from "node:fs";
import { startGameServer } from "../test/support/game-server";
import { centreOf, expect, Game, test } from "./game";

const GRAVITY = readFileSync("examples/gravity.ts", "utf8");
const loaded = (page) => page.evaluate(() => pong.features().flatMap(({ name, builtIn }) => (builtIn ? [] : name)));

test("from the title to a feature of one's own by real keys, under the server's content policy @main", async ({
  page,
}) => {
  const server = await startGameServer();
  try {
    const game = new Game(page, server.url);
    const [fetched, complaints] = [[], []];
    page.on("request", (request) => fetched.push(request.url()));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await game.open();
    expect(fetched.join()).not.toMatch(/editor|sandbox|wasm|sources|language/);
    await game.button(/^Write a feature/).click();
    await page.locator(".cm-content").waitFor();
    await page.evaluate(() => pong.pause());
    await expect(page.locator("#types")).toContainText("No mistakes");
    await page.locator(".cm-line span", { hasText: "queries" }).hover();
    await expect(page.locator(".cm-tooltip")).toContainText("Each becomes a list of entities");
    await page.locator(".cm-line", { hasText: "Velocity.y[ball] -=" }).click();
    await page.keyboard.press("End");
    await page.keyboard.type(" Velocity.");
    await expect(page.getByRole("listbox").getByRole("option")).toHaveText([/^x/, /^y/]);
    await page.keyboard.type("w[ball] = 1;");
    await expect(page.locator("#types")).toContainText("Property 'w' does not exist");
    await page.keyboard.press("Control+Enter");
    await expect(page.locator("#branch")).toBeVisible();
    await game.step(1);
    await expect(page.locator("#outcome")).toContainText('Line 18: Unknown field "w"');
    await expect(page.locator(".cm-lintRange-error").first()).toBeVisible();

    await page.keyboard.press("Shift+Home");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("Velocity.y[ball] = 7 * RIGH");
    await expect(page.locator(".cm-completionInfo")).toContainText("The right side");
    // CodeMirror accepts no completion in the first 75 ms of its list.
    await page.waitForTimeout(100);
    await page.keyboard.press("Tab");
    await page.keyboard.type('; console.log("pms", world.tick);');
    await page.keyboard.press("Control+Enter");
    await expect(page.locator("#outcome")).toContainText("gravity is on");
    await game.step(1);
    expect(await page.evaluate(() => pong.why(4, "Velocity", "y"))).toMatchObject({ system: "gravity", to: 7 });
    await expect(page.locator("#log")).toContainText("pms");

    // A drag is one load, and one step of undo.
    const loads = () => page.evaluate(() => JSON.parse(pong.exportReplay()).actions.length);
    const [before, [x, y]] = [await loads(), await centreOf(page.getByRole("slider", { name: "PULL" }))];
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (const by of [10, 20, 30]) await page.mouse.move(x - by, y).then(() => game.frames());
    await page.mouse.up();
    expect([await loads(), await page.evaluate(() => pong.source("gravity"))]).toEqual([
      before + 1,
      expect.stringMatching(/PULL = -\d+;/),
    ]);
    // Each file has its own history.
    await page.getByLabel("File", { exact: true }).selectOption("examples/blank.ts");
    const draft = await page.locator("optgroup[label='Your drafts'] option").getAttribute("value");
    await page.getByLabel("File", { exact: true }).selectOption(draft);
    await page.locator(".cm-content").press("Control+z");
    await expect(page.locator(".cm-content")).toContainText("PULL = 500;");
    await page.keyboard.press("Control+f");
    await page.keyboard.type("writes\n");
    await page.keyboard.press("Escape");
    await game.button("Reference").click();
    await expect(page.locator("#reference .found")).toHaveText("writes");
    // No letter that was typed reached the game, where P resumes.
    expect([(await game.state()).paused, complaints]).toEqual([true, []]);
  } finally {
    await server.stop();
  }
});

test("drafts outlast another example, a second tab and a reload, and files go out and in", async ({
  game,
  page,
  context,
}) => {
  await game.open();
  await page.evaluate(
    (stored) => Object.assign(localStorage, stored),
    JSON.parse(readFileSync("fixtures/draft-v1.json", "utf8")),
  );
  await context.route("**/language-worker*", (route) => route.abort());
  const other = new Game(await context.newPage(), game.url);
  await other.open("?paused");
  for (const each of [game, other]) {
    await each.button(/^Write a feature/).click();
    await expect(each.page.locator(".cm-content")).toContainText('"kept"');
    await each.page.evaluate(() => pong.pause());
  }
  for (const [each, mark] of [
    [game, "one"],
    [other, "two"],
  ]) {
    await each.page.locator(".cm-content").pressSequentially(`/*${mark}*/`);
    for (const { page } of [game, other]) await expect(page.locator(".cm-content")).toContainText(`/*${mark}*/`);
  }
  await other.page.close();
  await page.getByLabel("File", { exact: true }).selectOption("src/features/portal.ts");
  await page.reload();
  await game.button(/^Write a feature/).click();
  await expect(page.locator(".cm-content")).toContainText("/*two*//*one*/");
  expect([(await game.rows("games")).length, await loaded(page)]).toEqual([1, []]);

  await game.drop("mine.ts", GRAVITY);
  await expect.poll(() => loaded(page)).toEqual(["gravity"]);
  const [download] = await Promise.all([page.waitForEvent("download"), game.button("Save as a file").click()]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual(["gravity.ts", GRAVITY]);
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("a loaded feature stays for the next match, sets no record, waits to be asked after a reload, and works offline", async ({
    game,
    page,
    context,
  }) => {
    await game.open("?mode=classic");
    expect(await page.evaluate((text) => pong.load(text), GRAVITY)).toBe("gravity");
    expect(await page.evaluate(() => Promise.all([pong.source("gravity"), pong.source("portal")]))).toEqual([
      GRAVITY,
      readFileSync("src/features/portal.ts", "utf8"),
    ]);
    await page.keyboard.press("Escape");
    await expect(page.locator("#loaded")).toContainText("gravity");
    await game.step(1500);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await expect
      .poll(() =>
        page.evaluate(async () =>
          (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url).join(),
        ),
      )
      .toMatch(/\/sources\./);
    await context.setOffline(true);
    await game.open();
    await expect(game.button(/^Continue/)).toContainText("runs loaded code");
    expect([await loaded(page), await page.evaluate(() => localStorage.getItem("pong-ecs.records"))]).toEqual([
      [],
      null,
    ]);
    await game.button(/^Continue/).click();
    await expect.poll(() => loaded(page)).toEqual(["gravity"]);
    await game.button("Unload").click();
    expect(await loaded(page)).toEqual([]);
  });
});
