import { COUNTDOWN_TICKS, TICKS_PER_SECOND } from "../src/sim/court";
import { joinAs } from "../test/support/client";
import { startGameServer } from "../test/support/game-server";
import { BALL, centreOf, expect, Game, LEFT_PADDLE, PHONE, RIGHT_PADDLE, test } from "./game";

/** Long enough for the panel to be refreshed twice. */
const TWO_REFRESHES = 1000;

const rowOf = (page, name) => page.locator(`#systems [data-system="${name}"]`);
const orderIn = (page) => page.evaluate(() => pong.systems().map(({ name }) => name));
const listedIn = (page) =>
  page.locator("#systems [data-system]:visible").evaluateAll((rows) => rows.map((row) => row.dataset.system));
const actionsIn = async (page) => JSON.parse(await page.evaluate(() => pong.exportReplay())).actions;
const moved = (names, name, to) => names.filter((each) => each !== name).toSpliced(to, 0, name);

/** Past the countdown, with the ball on its way to the middle of the left paddle. */
async function aimAtPaddle(game, query = "?mode=classic&paused&debug") {
  await game.open(query);
  await expect(game.page.locator("#debugger")).toBeVisible();
  await game.step(COUNTDOWN_TICKS);
  await game.place(BALL, -300, 0, -600, 20);
}

const switchOf = (page, name) => page.locator("#systems").getByRole("checkbox", { name: new RegExp(`^${name}\\b`) });

test("it is fetched only when asked for, and docks beside the court", async ({ game, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await game.open("?mode=classic");
  expect(fetched.join()).not.toMatch(/debugger|online/);
  await page.keyboard.press("Backquote");
  const panel = page.getByRole("complementary", { name: "Debugger" });
  await expect(panel).toBeVisible();
  await game.frames();
  const [court, beside] = [await page.locator("#canvas").boundingBox(), await panel.boundingBox()];
  expect(court.x + court.width).toBeLessThanOrEqual(beside.x + 0.5);
  await expect(page.locator("#systems tr", { hasText: "render" })).toContainText(/\d/);
  await page.keyboard.press("Backquote");
  await expect(panel).toBeHidden();
});

test("a switch stops the AI, survives a new game and a reload, and solo leaves one system on @main", async ({
  game,
  page,
}) => {
  await game.open("?mode=classic&debug");
  await switchOf(page, "ai").uncheck();
  await page.keyboard.press("Escape");
  await page.reload();
  await expect(switchOf(page, "ai")).not.toBeChecked();
  await expect(page.locator("#badge")).toContainText("Off: ai");
  await game.place(BALL, -400, 250, 60);
  await game.step(200);
  expect(await game.y(RIGHT_PADDLE)).toBe(0);
  await switchOf(page, "ai").check();
  await expect.poll(() => game.y(RIGHT_PADDLE)).toBeGreaterThan(0);

  await game.button("Solo movement").click();
  const step = await page.evaluate(() => [pong.stepSystem(), pong.stepSystem()][1]);
  const changes = step.changes.filter(({ id }) => id === BALL);
  expect([step.system, changes]).toMatchObject(["movement", [{ component: "Position", field: "x" }]]);
  expect(changes[0].to - changes[0].from).toBeCloseTo(60 / TICKS_PER_SECOND);
  await game.button("Solo movement").click();
  await expect(page.locator("#badge")).toBeHidden();
});

test("a click picks an entity and skips no level, and its fields can be edited", async ({ game, page }) => {
  await game.open("?mode=levels&paused&debug");
  await expect(page.locator("#debugger")).toBeVisible();
  await game.step(400);
  await page.mouse.click(...(await game.pointAt(576, await game.y(RIGHT_PADDLE))));
  await page.locator('[data-field="Score.points"]').fill("7");
  await page.keyboard.press("Enter");
  await page.locator('[data-field="Score.points"]').fill("-1");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Score.points must be");
  expect(await game.state()).toMatchObject({ skipped: false, score: { left: 0, right: 7 } });
});

test("each overlay draws something", async ({ game, page }) => {
  await aimAtPaddle(game);
  await game.frames();
  await game.step(90);
  await game.button("Overlays").click();
  await page.getByLabel("Ghosts while paused").uncheck();
  const ink = async () => {
    await game.frames();
    return page
      .locator("#overlay")
      .evaluate(
        (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length,
      );
  };
  for (const name of [
    "Ghosts while paused",
    "Colliders",
    "Paddle zones",
    "Velocities",
    "Contact points",
    "AI path and aim",
    "Time to arrive",
  ]) {
    const before = await ink();
    await page.getByLabel(name).check();
    // Ghosts and contacts are worked out over several frames.
    await expect.poll(ink, name).toBeGreaterThan(before);
  }
});

test("at 1280 × 720 the switches, Position, Velocity and the timeline are all in sight", async ({ game, page }) => {
  await aimAtPaddle(game);
  await game.step(90);
  await page.getByLabel("Velocity.x", { exact: true }).click();
  await expect(page.locator("#why-answer")).toContainText("collision");
  const parts = page.locator('#systems input:visible, [data-field^="Position"], [data-field^="Velocity"], #scrubber');
  expect(await parts.count()).toBeGreaterThan((await listedIn(page)).length);
  for (const part of await parts.all()) await expect(part).toBeInViewport({ ratio: 1 });
});

test("by keyboard alone: why, a watchpoint, an edit, and the old future back", async ({ game, page }) => {
  const press = async (name) => {
    const target = page.getByRole("button", { name, exact: true }).or(page.getByRole("textbox", { name, exact: true }));
    for (let tabs = 0; !(await target.evaluate((control) => control === document.activeElement)); tabs++) {
      expect(tabs, `Tab reaches ${name}`).toBeLessThan(200);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await aimAtPaddle(game);
  await game.step(20);
  const before = (await game.state()).tick - 10;
  await press("Why Velocity.x?");
  await expect(page.locator("#why-answer")).toContainText(`edit, tick ${COUNTDOWN_TICKS}:`);
  await press("Break when it passes");
  await page.keyboard.press("KeyP");
  await expect(page.locator("#why-answer")).toContainText(/^collision, tick \d+: -[\d.]+ → \d/);
  await expect(page.locator("#why-answer")).toContainText(`tick ${(await game.state()).tick}:`);
  const listed = await listedIn(page);
  await expect(page.locator("[aria-current=step]")).toContainText(listed[listed.indexOf("collision") + 1]);
  await game.step(100);
  const [hash, { tick }] = [await game.hash(), await game.state()];

  await page.evaluate((tick) => pong.seek(tick), before);
  await game.button("Inspect").press("Enter");
  await page.getByLabel("Position.y", { exact: true }).press("Shift+ArrowDown");
  await expect(page.locator("#branch")).toContainText(`first differs at tick ${before}: ball ${BALL} Position.y`);
  await game.button("Bring it back").press("Enter");
  await expect(page.locator("#branch")).toBeHidden();
  await page.evaluate((tick) => pong.seek(tick), tick);
  expect(await game.hash()).toBe(hash);
});

test("a prefab is dragged onto the court and about it, in few edits, and found by a query", async ({ game, page }) => {
  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 8 });
    await page.mouse.up();
  };
  await game.open("?mode=versus&paused&debug");
  await game.button("Entities").click();
  const chip = await game.button("Spawn bumper").boundingBox();
  await drag([chip.x + 5, chip.y + 5], await game.pointAt(200, 100));
  await page.getByLabel("Query").fill("Kick");
  await expect(page.locator("#query-results button")).toHaveCount(1);
  await drag(await game.pointAt(200, 100), await game.pointAt(-300, -200));
  await page.getByLabel("Component to attach").selectOption("Velocity");
  await game.button("Attach").click();
  await game.button("Detach Kick").click();
  const { components } = (await game.state()).entities.at(-1);
  expect(components).toMatchObject({
    Position: { x: expect.closeTo(-300, -1), y: expect.closeTo(-200, -1) },
    Velocity: {},
  });
  const { actions } = JSON.parse(await page.evaluate(() => pong.exportReplay()));
  expect(actions.map(({ type }) => type)).toEqual(["spawn", "edit", "attach", "detach"]);
  await game.button("Despawn").click();
  expect(await page.evaluate(() => pong.query("Solid"))).toEqual([LEFT_PADDLE, RIGHT_PADDLE]);
});

test("it says what a system does, why it skips an entity, who uses a component, and when an edit is futile", async ({
  game,
  page,
}) => {
  game.isDrawn = true;
  await game.open("?mode=classic&paused&debug");
  await expect(page.locator("#systems tr", { hasText: "steering" })).toContainText("lacks PaddleControl");
  await expect(page.getByLabel("Ball.lastHit", { exact: true }).locator(":checked")).toHaveText("nobody");
  await game.button("Ball").click();
  await expect(page.locator("#components")).toContainText(/Read by .*collision.*Written by .*scoring/);
  await game.button("Explain input").click();
  const card = page.locator("#system-card");
  await expect(card).toContainText(/paddles \(.*!AIControl.*\): 1 found; ball \d+ lacks PaddleControl/);
  await expect(card.locator("pre")).toContainText('name: "input"');
  const rings = (await game.picture()).exactly(0xc8f560);
  expect(rings.x).toBeCloseTo((await game.pointAt(-576, 0))[0], -1);
  await game.set(LEFT_PADDLE, "PaddleControl", { command: 5 });
  await expect(page.locator("#no-effect")).toContainText("PaddleControl.command has no effect");
});

test("a number field keeps its selection while time runs, and Escape drops what was typed", async ({ game, page }) => {
  await game.open("?mode=watch&to=0&debug");
  await game.step(400);
  const field = page.getByLabel("Position.y", { exact: true });
  await field.selectText();
  await page.waitForTimeout(900);
  for (const keys of [
    ["5", "0", "Enter"],
    ["2", "2", "Escape", "Tab"],
  ])
    for (const key of keys) await page.keyboard.press(key);
  const { actions } = JSON.parse(await page.evaluate(() => pong.exportReplay()));
  expect(actions.map(({ fields }) => fields)).toEqual([{ y: 50 }]);
});

test("why and trace answer in an imported replay, and leave it where it is", async ({ game, page }) => {
  await game.open("?mode=watch&to=0&paused");
  await game.step(COUNTDOWN_TICKS + 60);
  const ballX = async () => (await game.state()).entities.find(({ id }) => id === BALL).components.Position.x;
  const [x, hash, { tick }] = [await ballX(), await game.hash(), await game.state()];
  await game.step(60);
  await page.evaluate(async (tick) => pong.importReplay(await pong.exportReplay()).then(() => pong.seek(tick)), tick);
  const [why, trace] = await page.evaluate(
    ([ball, tick]) => Promise.all([pong.why(ball, "Position", "x"), pong.trace(ball, "Position", "x", 0, tick)]),
    [BALL, tick],
  );
  expect([why.to, trace[0], trace.at(-1), await game.hash()]).toEqual([x, 0, x, hash]);
});

test("idle systems are folded, and Step system passes over them; a minigame's file opens at its feature", async ({
  game,
  page,
}) => {
  await game.open("?minigame=lasers&ai=easy&paused&debug");
  await expect(switchOf(page, "lasers.fire")).toBeVisible();
  await expect(switchOf(page, "portal")).toBeHidden();
  for (const name of await listedIn(page)) {
    await expect(page.locator("[aria-current=step]")).toHaveAttribute("data-system", name);
    await game.button("Step system").click();
  }
  await game.button(`Show ${await page.locator("#systems [data-system]:not(:visible)").count()} idle systems`).click();
  await expect(switchOf(page, "portal")).toBeVisible();

  await game.button("Code").click();
  await page.locator("#editor select").selectOption({ label: "lasers" });
  await expect(page.locator(".cm-line", { hasText: "export default" })).toBeInViewport();
  await expect(page.locator(".cm-line", { hasText: "import {" })).toHaveText('import {…} from "pong-ecs";');
});

test("a refresh disturbs no typing, open list or scroll", async ({ game, page }) => {
  await game.open("?mode=watch&to=0&balls=60&debug");
  await game.step(COUNTDOWN_TICKS);
  await game.button("Why Position.x?").click();
  const typeSlowly = async (field, first, second) => {
    await field.fill(first);
    await page.keyboard.press("Home");
    await page.waitForTimeout(TWO_REFRESHES);
    await page.keyboard.type(second);
    await expect(field).toHaveValue(second + first);
  };
  await typeSlowly(page.getByLabel("Position.y", { exact: true }), "5", "-1");
  await typeSlowly(page.getByLabel("The value to pass"), "5", "2");

  const entities = page.getByLabel("Entity", { exact: true });
  await entities.click();
  const options = await entities.locator("option").count();
  await page.evaluate(() => pong.spawn({ Position: {} }));
  await page.waitForTimeout(TWO_REFRESHES);
  expect(await entities.locator("option").count()).toBe(options);
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(entities).toHaveValue(String(BALL + 1));
  await expect(entities.locator("option")).toHaveCount(options + 1);

  await game.button("Entities").click();
  await typeSlowly(page.getByLabel("Query", { exact: true }), "Ball", "Position ");
  const boxes = page.locator("#query-results, #debugger-body");
  await boxes.evaluateAll((all) => all.map((box) => box.scrollTo(0, 40)));
  await page.waitForTimeout(TWO_REFRESHES);
  expect(await boxes.evaluateAll((all) => all.map((box) => box.scrollTop))).toEqual([40, 40]);
});

for (const query of ["?mode=arcade&paused", "?minigame=lasers&paused"])
  test(`a frame in which nothing changes doesn't touch the page: ${query}`, async ({ game, page }) => {
    await game.open(query);
    for (const ticks of [10, COUNTDOWN_TICKS]) {
      await game.step(ticks);
      // The announcer drops the countdown's hint up to a second late.
      if (ticks === COUNTDOWN_TICKS) await expect(page.locator("#announcer")).not.toContainText("Fire");
      await game.frames();
      const touched = await page.evaluate(async () => {
        const targets = [];
        const observer = new MutationObserver((records) => targets.push(...records.map(({ target }) => target.id)));
        observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
        for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
        observer.disconnect();
        return targets;
      });
      expect(touched).toEqual([]);
    }
  });

test("a query is a table, whose changed cells are marked and ask why @main", async ({ game, page }) => {
  await aimAtPaddle(game);
  await game.button("Entities").click();
  const [query, table] = [page.getByLabel("Query", { exact: true }), page.locator("#query-results").getByRole("table")];
  const idsIn = async () => (await table.getByRole("rowheader").allTextContents()).map((name) => +name.split(" ")[1]);
  await query.fill("Position, !Ball");
  const walls = await page.evaluate(() => pong.query("Scenery", "Position"));
  expect(await idsIn()).toEqual(expect.arrayContaining([LEFT_PADDLE, RIGHT_PADDLE, ...walls]));
  expect(await idsIn()).not.toContain(BALL);
  await expect(table.getByRole("columnheader")).toHaveText(["Entity", "Position", "x", "y"]);
  await query.fill("Scenery");
  await expect(table.getByRole("cell")).toHaveText(walls.map(() => "✓"));
  await query.fill("MatchState");
  await expect(page.locator("#query-count")).toHaveText("1 found");
  await query.fill("Position !Bal");
  await expect(page.locator("#query-count")).toContainText(/Unknown component "Bal". Valid names: .*Ball/);
  await expect(table).toBeHidden();

  await query.fill("Position Velocity");
  const cells = table.getByRole("row", { name: `ball ${BALL}` }).getByRole("cell");
  await game.button("Step tick").click();
  await page.waitForTimeout(TWO_REFRESHES);
  await expect(cells).toHaveClass([/changed/, /changed/, /^(?!.*changed)/, /^(?!.*changed)/]);
  const { x } = (await game.state()).entities.find(({ id }) => id === BALL).components.Position;
  await expect(cells.first()).toHaveText(x.toFixed(2));
  await cells.first().click();
  await expect(page.locator("#why")).toContainText(`ball ${BALL} Position.x`);
  await expect(page.locator("#why-answer")).toContainText("movement");
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(page.locator("#why")).toContainText(`ball ${BALL} Velocity.x`);
  await game.button(`paddle ${LEFT_PADDLE}`).click();
  await expect(page.getByLabel("Entity", { exact: true })).toHaveValue(String(LEFT_PADDLE));

  await game.button("Explain input").click();
  await game.button("Table of paddles").click();
  await expect(query).toHaveValue(/!AIControl/);
  await expect(table.getByRole("rowheader")).toHaveText([`paddle ${LEFT_PADDLE}`]);
  await expect(table.getByRole("rowheader")).toBeInViewport({ ratio: 1 });
});

test("of 10,000 rows only those in view are in the page, and scroll and keys reach them all", async ({
  game,
  page,
}) => {
  await game.open("?mode=watch&to=0&balls=10000&paused&debug");
  await game.button("Entities").click();
  await page.getByLabel("Query", { exact: true }).fill("Ball");
  const balls = await page.evaluate(() => pong.query("Ball"));
  const box = page.locator("#query-results");
  const rowAt = (index) => box.locator(`[aria-rowindex="${index + 3}"]`).getByRole("rowheader");
  await expect(box.getByRole("table")).toHaveAttribute("aria-rowcount", String(balls.length + 2));

  await rowAt(0).getByRole("button").focus();
  await page.keyboard.press("End");
  await expect(page.locator(":focus")).toHaveText(`ball ${balls.at(-1)}`);
  await expect(page.locator(":focus")).toBeInViewport({ ratio: 1 });
  for (let press = 0; press < 30; press++) await page.keyboard.press("ArrowUp");
  await expect(page.locator(":focus")).toHaveText(`ball ${balls.at(-31)}`);
  await expect(page.locator(":focus")).toBeInViewport({ ratio: 1 });

  await box.evaluate((box) => box.scrollTo(0, (box.scrollHeight - box.clientHeight) / 2));
  await expect(rowAt(balls.length / 2)).toHaveText(`ball ${balls[balls.length / 2]}`);
  await expect(rowAt(balls.length / 2)).toBeInViewport();
  expect(await box.locator("tr").count()).toBeLessThan(40);
  // The focus outlasts a scroll, and its own entity.
  await expect(page.locator(":focus")).toHaveText(`ball ${balls.at(-31)}`);
  await page.evaluate((ball) => pong.despawn(ball), balls.at(-31));
  await expect(page.locator("#query-count")).toHaveText(`${balls.length - 1} found`);
  await expect(box.locator(":focus")).toBeInViewport();
  await page.keyboard.press("Home");
  await expect(rowAt(0)).toBeInViewport({ ratio: 1 });
  // The table opens again at the entity that was inspected.
  for (const key of ["End", "Enter"]) await page.keyboard.press(key);
  await expect(game.button("Inspect")).toBeFocused();
  await game.button("Entities").click();
  await expect(game.button(`ball ${balls.at(-1)}`)).toBeInViewport();
});

test("a drag moves a system in one action, and Escape cancels it @main", async ({ game, page }) => {
  await game.open("?mode=classic&debug");
  const usual = await orderIn(page);
  const dragUp = async () => {
    await page.mouse.move(...(await centreOf(game.button("Move collision"))));
    await page.mouse.down();
    await page.mouse.move(...(await centreOf(rowOf(page, "steering"))), { steps: 5 });
    await expect(rowOf(page, "steering")).toHaveClass(/lands-above/);
  };
  await dragUp();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(page.locator(".lands-above")).toHaveCount(0);
  expect(await actionsIn(page)).toEqual([]);

  await dragUp();
  await page.waitForTimeout(TWO_REFRESHES);
  await page.mouse.up();
  await expect(rowOf(page, "collision")).toContainText("moved");
  await expect(rowOf(page, "input")).not.toContainText("moved");
  // The arrows are the paddle's again.
  await page.keyboard.press("ArrowUp");
  expect(await orderIn(page)).toEqual(moved(usual, "collision", usual.indexOf("steering")));
  expect(await actionsIn(page)).toMatchObject([{ type: "reorder" }]);
});

test("keys move a system past the folded ones, keep the focus on it, and steer no paddle", async ({ game, page }) => {
  await game.open("?mode=classic&debug");
  await game.button("Move input").focus();
  const [usual, listed] = [await orderIn(page), await listedIn(page)];
  await page.keyboard.press("ArrowUp");
  expect(await actionsIn(page)).toEqual([]);
  for (let place = 1; place < listed.length; place++) {
    await page.keyboard.press("ArrowDown", { delay: 50 });
    await expect.poll(() => listedIn(page)).toEqual(moved(listed, "input", place));
    await expect(page.locator("#system-moved")).toHaveText(
      `input now runs after ${listed[place]}: ${place + 1} of ${listed.length}.`,
    );
    await expect(game.button("Move input")).toBeFocused();
  }
  expect(await game.y(LEFT_PADDLE)).toBe(0);
  await switchOf(page, "input").focus();
  for (const _ of listed) await page.keyboard.press("Alt+ArrowUp");
  await expect(switchOf(page, "input")).toBeFocused();
  expect(await orderIn(page)).toEqual(usual);
  await expect(page.locator("#systems mark")).toHaveCount(0);
});

test("online, a move is refused", async ({ page }) => {
  const server = await startGameServer();
  try {
    const game = new Game(page, server.url);
    await game.open("?mode=online&debug");
    await expect(page.getByRole("heading", { name: "Finding an opponent" })).toBeVisible();
    const opponent = await joinAs(server.url, { way: "quick", rules: "versus" });
    await expect(rowOf(page, "ai")).toContainText("idle");
    await expect(page.locator("#lobby")).toBeHidden();
    const listed = await listedIn(page);
    await game.button("Move movement").press("ArrowDown");
    await expect(page.getByRole("alert")).toContainText("online match");
    expect(await listedIn(page)).toEqual(listed);
    await expect(page.locator("#system-moved")).toBeEmpty();
    await opponent.leave();
  } finally {
    await server.stop();
  }
});

test("a system's card says whose place it has taken", async ({ game, page }) => {
  await game.open("?mode=classic&paused&debug");
  await page.evaluate(() =>
    pong.load(`import { defineFeature } from "pong-ecs";
      export default defineFeature({ name: "mine", systems: [{ name: "mine", replaces: "movement", run() {} }] });`),
  );
  await game.button("Explain mine").click();
  await expect(page.locator("#system-card")).toContainText("in place of movement");
  await expect(rowOf(page, "movement")).toHaveCount(0);
});

for (const [mode, idle] of Object.entries({
  classic: { level: "no levels" },
  watch: { input: "no player", level: "no levels" },
  versus: { ai: "no paddle has AIControl", level: "no levels" },
  levels: {},
}))
  test(`in ${mode}, a system that can do nothing is listed as idle, and says why`, async ({ game, page }) => {
    await game.open(`?mode=${mode}&paused&debug`);
    for (const name of ["input", "ai", "level"]) {
      await expect(rowOf(page, name)).toBeVisible();
      await expect(rowOf(page, name).getByText("idle")).toHaveCount(name in idle ? 1 : 0);
      await game.button(`Explain ${name}`).click();
      await expect(page.locator("#system-card")).toContainText(idle[name] ?? "Runs each tick");
    }
  });

test("input off and steering off each say what to watch, and it is so", async ({ game, page }) => {
  await game.open("?mode=classic&paused&debug");
  for (const [name, words, isCommanded] of [
    ["input", "PaddleControl.command stays", false],
    ["steering", "PaddleControl.command still changes", true],
  ]) {
    await switchOf(page, name).uncheck();
    await game.button(`Explain ${name}`).click();
    for (const card of ["#no-effect", "#system-card"]) await expect(page.locator(card)).toContainText(words);
    await page.keyboard.down("KeyW");
    await game.step(5);
    await page.keyboard.up("KeyW");
    const { PaddleControl, Velocity } = (await game.state()).entities.find(({ id }) => id === LEFT_PADDLE).components;
    expect([PaddleControl.command !== 0, Velocity.y]).toEqual([isCommanded, 0]);
    await switchOf(page, name).check();
    await expect(page.locator("#no-effect")).toBeEmpty();
  }
  await game.open("?mode=classic&paused&debug&off=collision");
  await expect(page.locator("#no-effect")).toContainText("With collision off");
});

test("with the debugger closed, a pointer at the edge shows a ball that has left the court", async ({ game }) => {
  game.isDrawn = true;
  await game.open("?mode=versus&paused&off=scoring,collision");
  await game.step(COUNTDOWN_TICKS);
  for (const [x, y, across, down] of [
    [5000, 180, 1, 0.25],
    [-320, -5000, 0.25, 1],
  ]) {
    await game.place(BALL, x, y);
    await game.step(1);
    const picture = await game.picture();
    const pointer = picture.exactly(0xffffff);
    expect(pointer.x / picture.width).toBeCloseTo(across, 1);
    expect(pointer.y / picture.height).toBeCloseTo(down, 1);
  }
});

for (const [name, screen] of Object.entries({
  "1100 × 620": { viewport: { width: 1100, height: 620 } },
  "1440 × 860": { viewport: { width: 1440, height: 860 } },
  "a phone": PHONE,
  "a phone on its side": { ...PHONE, viewport: { width: 844, height: 390 } },
}))
  test.describe(name, () => {
    test.use(screen);

    test("every value is whole, and nothing runs off the edge", async ({ game, page }) => {
      const overflowing = () =>
        page
          .locator("#debugger-body, #components, #components :is(input, button), #why, #why input, pre")
          .evaluateAll((all) =>
            all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.ariaLabel ?? each.id),
          );
      await game.open("?mode=classic&paused&debug");
      await game.button("Inspect").click();
      for (const id of [BALL, RIGHT_PADDLE])
        for (const value of [-1060.66, -999999.99]) {
          await page.getByLabel("Entity", { exact: true }).selectOption(String(id));
          await game.set(id, "Velocity", { x: value, y: value });
          await game.button("Why Velocity.y?").click();
          const field = page.getByLabel("Velocity.y", { exact: true });
          await expect(field).toHaveValue(String(value));
          await expect(field).toBeInViewport({ ratio: 1 });
          expect(await overflowing()).toEqual([]);
        }
      await game.button("Explain collision").click();
      await expect(page.getByLabel("Source")).toContainText('name: "collision"');
      expect(await overflowing()).toEqual([]);
    });
  });

test.describe("by touch", () => {
  test.use(PHONE);

  test("a finger moves a system, unless the browser takes it", async ({ game, page }) => {
    await game.open("?mode=classic&paused&debug");
    const touch = await game.fingers();
    const [usual, from, to] = [
      await orderIn(page),
      await centreOf(game.button("Move input")),
      await centreOf(game.button("Move steering")),
    ];
    for (const end of ["Cancel", "End"]) {
      await touch("Start", from);
      await touch("Move", to);
      await expect(rowOf(page, "steering")).toHaveClass(/lands-below/);
      expect(await orderIn(page)).toEqual(usual);
      await touch(end);
    }
    expect(await orderIn(page)).toEqual(moved(usual, "input", usual.indexOf("steering")));
  });
});

test("a click on a changing number selects it, and so does Enter; a query may be pasted from code", async ({
  game,
  page,
}) => {
  await game.open("?mode=watch&to=0&debug&off=collision,scoring");
  await game.place(BALL, 0, 0, 0, 40);
  const field = page.getByLabel("Position.y", { exact: true });
  await field.click();
  for (const typed of ["-123", "50"]) {
    await page.keyboard.type(typed, { delay: 250 });
    await page.keyboard.press("Enter");
  }
  const { actions } = JSON.parse(await page.evaluate(() => pong.exportReplay()));
  expect(actions.slice(-2).map(({ fields }) => fields)).toEqual([{ y: -123 }, { y: 50 }]);
  await game.button("Entities").click();
  await page.getByLabel("Query").fill('["Paddle", "!Ball"]');
  await expect(page.locator("#query-count")).toHaveText("2 found");
});
