import { readFileSync } from "node:fs";
import { startGameServer } from "../test/support/game-server";
import { expect, Game, PHONE, test } from "./game";

test.use({ viewport: { width: 900, height: 500 } });

const { link: FIXTURE_LINK } = JSON.parse(readFileSync("fixtures/court-link-v1.json", "utf8"));

const places = (game, component) =>
  game.page.evaluate(
    (component) =>
      pong
        .state()
        .entities.filter(({ components }) => components[component] && components.Look)
        .map(({ components: { Position } }) => [Position.x, Position.y])
        .sort(([one], [other]) => one - other),
    component,
  );
const keptCourts = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith("pong-ecs.court."))
      .map((key) => JSON.parse(localStorage[key])),
  );

async function edit(game, card) {
  await game.open();
  await game.button(/^Make a court/).click();
  await game.button(card).click();
}

async function drag(game, from, to) {
  await game.page.mouse.move(...from);
  await game.page.mouse.down();
  await game.page.mouse.move(...to, { steps: 3 });
  await game.page.mouse.up();
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("a court is made by mouse and keys, tried, and played by a friend from its link", async ({
  game,
  page,
  browser,
}) => {
  await edit(game, "Empty");
  await drag(game, await centreOf(game.button("Bumper")), await game.pointAt(-560, 100));
  await expect(page.locator("#advice")).toContainText("paddle's lane");
  await drag(game, await game.pointAt(-560, 100), await game.pointAt(-300, 200));
  await page.keyboard.press("ArrowRight");
  await expect
    .poll(() => places(game, "Kick"))
    .toEqual([
      [-290, 200],
      [290, -200],
    ]);
  await page.keyboard.press("Delete");
  await expect.poll(() => places(game, "Kick")).toEqual([]);
  await page.keyboard.press("Control+z");
  await page.getByLabel("The court's name").fill("<i>Pf</i>");
  expect(await game.findBarriers()).toEqual([]);
  await game.button("Play").click();
  await expect.poll(async () => (await game.state()).mode).toBe("custom");
  await game.button("Edit").click();
  await game.button("Share").click();
  await expect(page.locator("#share-qr svg")).toBeVisible();

  const friend = new Game(await browser.newPage({ viewport: { width: 640, height: 400 } }), game.url);
  await friend.page.goto(await page.locator("#share-link").inputValue());
  await expect(friend.page.getByRole("heading", { name: "<i>Pf</i>" })).toBeVisible();
  await friend.button("Keep").click();
  await friend.button("Play").click();
  await expect
    .poll(() => places(friend, "Kick"))
    .toEqual([
      [-290, 200],
      [290, -200],
    ]);
  await expect(friend.page.locator("#status")).toHaveText("<i>Pf</i> · to 5");
  await friend.open();
  await friend.button(/^Versus/).click();
  await friend.page.locator("#versus").getByLabel("Court").selectOption("<i>Pf</i>");
  await friend.button("Start").click();
  expect(await places(friend, "Kick")).toHaveLength(2);
  await friend.page.close();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger places a piece, and resizes it by its handle", async ({ game, page, context }) => {
    await edit(game, "Empty");
    const cdp = await context.newCDPSession(page);
    const swipe = async ([x, y], [toX, toY]) => {
      await cdp.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
      await cdp.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: toX, y: toY }] });
      await cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await game.frames();
    };
    await swipe(await centreOf(game.button("Block")), [120, 150]);
    const [before] = (await keptCourts(page))[0].pieces;
    const [x, y] = await centreOf(page.locator("#board .handle"));
    await swipe([x, y], [x, y + 22]);
    const [after, twin] = (await keptCourts(page))[0].pieces;
    expect([after.Position, twin.Solid]).toEqual([before.Position, after.Solid]);
    expect(after.Solid.halfWidth).toBeGreaterThan(before.Solid.halfWidth + 40);
  });
});

test("a link opens in a tab that is playing; one that is cut says so, and the match goes on", async ({
  game,
  page,
}) => {
  await game.open("?mode=classic&paused");
  await game.step(500);
  const follow = (fragment) => page.evaluate((fragment) => location.assign(fragment), fragment);
  await follow(FIXTURE_LINK.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut short");
  expect(await game.state()).toMatchObject({ mode: "classic", tick: 500 });
  await follow(FIXTURE_LINK);
  await expect(page.getByRole("heading", { name: /^Carnival/ })).toBeVisible();
  await game.button("Back").click();
  await expect(game.button(/^Continue/)).toBeVisible();
});

test("a link's code can be read, and none of it is run before Play", async ({ game, page }) => {
  await game.open("?mode=classic&paused");
  const link = await page.evaluate(
    async (text) => {
      await pong.load(text);
      pong.spawn({ Magnet: {}, Look: {}, Position: { x: 100, y: 100 } });
      return pong.link();
    },
    readFileSync("examples/magnet.ts", "utf8"),
  );
  const fetched = [];
  await page.goto("about:blank");
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(link);
  await page.getByText("This court has code").click();
  await expect(page.locator("#shared-text")).toContainText("defineFeature");
  await game.button("Edit").click();
  await expect(game.button("Run its code")).toBeVisible();
  expect(fetched.join()).not.toContain("wasm");
  await game.button("Play").click();
  await expect.poll(() => page.evaluate(() => pong.state().mode === "classic" && pong.query("Magnet").length)).toBe(2);
});

test("what is stored opens whole, two tabs lose neither's changes, and a file comes back as it went", async ({
  game,
  page,
  context,
}) => {
  const stored = JSON.parse(readFileSync("fixtures/storage-v3.json", "utf8"));
  await game.open();
  await page.evaluate(
    (stored) => Object.keys(stored).map((key) => localStorage.setItem(key, JSON.stringify(stored[key]))),
    stored,
  );
  await game.open("?mode=tour&stage=5&ai=auto&paused");
  expect(JSON.parse(await page.evaluate(() => pong.exportReplay())).rules.auto).toMatchObject({
    value: 812.5,
    shots: 96,
  });
  const other = new Game(await context.newPage(), game.url);
  for (const each of [game, other]) await edit(each, "Kept");
  await page.getByLabel("The court's name").fill("First");
  await other.page.getByLabel("The court's name").fill("Second");
  await other.page.close();
  const { pieces } = stored["pong-ecs.court.k3x9"];
  expect((await keptCourts(page)).map(({ name, pieces }) => [name, pieces]).sort()).toEqual([
    ["First", pieces],
    ["Second", pieces],
  ]);

  await game.button("Share").click();
  const [download] = await Promise.all([page.waitForEvent("download"), game.button("Save as a file").click()]);
  await game.drop(download.suggestedFilename(), readFileSync(await download.path(), "utf8"));
  await expect(page.getByRole("dialog", { name: "First" }).getByRole("button", { name: "Kept" })).toBeVisible();
});

test("Invite a friend plays a made court online", async ({ page, browser }) => {
  const server = await startGameServer();
  const host = new Game(page, server.url);
  await edit(host, "Bumpers");
  await host.button("Share").click();
  await host.button("Invite a friend").click();
  await expect(page).toHaveURL(/room=/);
  const guest = new Game(await browser.newPage({ viewport: { width: 640, height: 400 } }), server.url);
  await guest.page.goto(page.url());
  await expect
    .poll(() => guest.page.evaluate(() => window.pong?.state().mode === "online" && pong.query("Kick").length))
    .toBe(4);
  await guest.page.close();
  await server.stop();
});
