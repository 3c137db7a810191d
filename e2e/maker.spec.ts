import { readFileSync } from "node:fs";
import { startGameServer } from "../test/support/game-server";
import { centreOf, expect, Game, PHONE, test } from "./game";
import { press, run, simulatePads } from "./pads";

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
const keptCourts = async (game) => (await game.rows("games")).map((row) => row.game);

async function edit(game, card) {
  await game.open();
  await game.button(/^Make a court/).click();
  await game.button(card).click();
  await expect(game.page.locator("#maker")).toBeVisible();
}

async function drag(game, from, to) {
  await game.page.mouse.move(...from);
  await game.page.mouse.down();
  await game.page.mouse.move(...to, { steps: 3 });
  await game.page.mouse.up();
}

test("a court is made by mouse and keys, tried, and played by a friend from its link @main", async ({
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
  // Undo on a Cyrillic keyboard, while a list has the focus.
  await page.getByLabel("Game", { exact: true }).dispatchEvent("keydown", { key: "я", code: "KeyZ", ctrlKey: true });
  await page.getByLabel("The court's name").fill("<i>Pf</i>");
  expect(await game.findBarriers()).toEqual([]);
  await game.button("Play").click();
  await expect.poll(async () => (await game.state()).mode).toBe("custom");
  await game.button("Edit").click();
  await game.button("Share").click();
  await expect(page.locator("#share-qr svg")).toBeVisible();

  const friend = new Game(await browser.newPage({ viewport: { width: 640, height: 400 } }), game.url);
  await friend.page.goto(await game.sharedLink());
  await expect(friend.page.getByRole("heading", { name: "<i>Pf</i>" })).toBeVisible();
  await friend.button("Play").click();
  await expect
    .poll(() => places(friend, "Kick"))
    .toEqual([
      [-290, 200],
      [290, -200],
    ]);
  await expect(friend.page.locator("#status")).toHaveText("<i>Pf</i> · to 5");
  await friend.open();
  await friend.choose("More for <i>Pf</i>");
  await friend.button("Keep").click();
  await friend.open();
  await friend.choose("Custom", "Friend here");
  await friend.page.locator("#custom").getByLabel("Court").selectOption("<i>Pf</i>");
  await friend.button("Play").click();
  expect(await places(friend, "Kick")).toHaveLength(2);
  await friend.page.close();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("fingers place, resize, pinch and turn; a second one steals nothing, and a cancelled drag changes nothing", async ({
    game,
    page,
  }) => {
    await edit(game, "Empty");
    for (const control of await page.locator("#maker :is(button, select):visible").all())
      await expect(control).toBeInViewport({ ratio: 1 });
    const touch = await game.fingers();
    const swipe = async (from, to, end = "End") => {
      await touch("Start", from);
      await touch("Move", to);
      await touch(end);
    };
    const pieces = async () => {
      // The rally takes an edit in its next frame.
      await game.frames(1);
      return (await game.state()).entities
        .map(({ components }) => components)
        .filter(({ Look, Solid, Paddle }) => Look && Solid && !Paddle);
    };
    await swipe(await centreOf(game.button("Bumper")), [280, 220]);
    await swipe(await centreOf(game.button("Block")), [120, 150]);
    const [bumper, , before] = await pieces();
    const [x, y] = await centreOf(page.locator("#board .handle"));
    await swipe([x, y], [x, y + 22]);
    const [, , after, twin] = await pieces();
    expect([after.Position, twin.Solid]).toEqual([before.Position, after.Solid]);
    expect(after.Solid.halfWidth).toBeGreaterThan(before.Solid.halfWidth + 40);
    await game.button("Undo").tap();

    await swipe([120, 150], [160, 260], "Cancel");
    expect((await pieces())[2]).toEqual(before);
    await expect(game.button("Redo")).toBeEnabled();

    await touch("Start", [105, 150]);
    await touch("Start", [105, 150], [135, 150]);
    await touch("Move", [100, 130], [140, 170]);
    await touch("Move", [120, 120], [120, 180]);
    await touch("End");
    expect((await pieces())[2]).toMatchObject({ Position: before.Position, Solid: { halfWidth: 120, halfHeight: 30 } });
    await game.button("Undo").tap();
    expect((await pieces())[2]).toEqual(before);

    await touch("Start", [120, 150]);
    await touch("Start", [120, 150], [280, 220]);
    await touch("Move", [120, 190], [282, 222]);
    await touch("End");
    const [same, , moved] = await pieces();
    expect([same, moved.Solid, moved.Position.x === before.Position.x]).toEqual([bumper, before.Solid, false]);
    await expect.poll(async () => (await keptCourts(game))[0]?.pieces[2]?.Position).toEqual(moved.Position);
  });
});

test("a gamepad places, moves and deletes pieces, and the court's link opens its minigame", async ({ game, page }) => {
  const [A, X, NEXT, RIGHT] = [0, 2, 5, 15];
  await simulatePads(page);
  await edit(game, "Empty");
  await run(game, "plug(0)");
  await press(game, A, RIGHT, RIGHT, A, RIGHT, RIGHT, A);
  expect(await places(game, "Kick")).toHaveLength(2);
  await press(game, X, NEXT, RIGHT);
  await expect
    .poll(async () => (await keptCourts(game))[0]?.pieces.map(({ Position }) => Position))
    .toEqual([
      { x: 60, y: 180 },
      { x: -60, y: -180 },
    ]);

  await page.getByLabel("Game", { exact: true }).selectOption("Smash");
  await game.button("Share").click();
  const link = await game.sharedLink();
  await expect(page.locator("#share-link")).toBeVisible();
  await page.goto(link);
  await game.button("Play").click();
  await expect.poll(async () => (await game.state()).minigame).toBe("smash");
  await page.keyboard.press("KeyP");
  await expect(page.locator("#pause-made button")).toHaveText(["Kept", "Edit the court", "Edit this game", "Share"]);
  await game.button("Edit the court").click();
  await expect(page.getByLabel("Game", { exact: true })).toHaveValue("smash");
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
  await page.getByText("This game has code").click();
  await expect(page.locator("#game-source")).toContainText("defineFeature");
  await game.button("Edit the court").click();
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
  await expect(other.page.getByLabel("The court's name")).toHaveValue("First");
  await other.button("Bumper").click();
  await other.page.close();
  await expect(page.locator("#advice")).toContainText("4 of 40");
  await expect.poll(async () => (await keptCourts(game))[0].pieces).toHaveLength(4);
  const [{ title, pieces }, ...twins] = await keptCourts(game);
  expect([title, pieces.slice(0, 2), twins]).toEqual(["First", stored["pong-ecs.court.k3x9"].pieces, []]);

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
