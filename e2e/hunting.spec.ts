import { readFileSync } from "node:fs";
import { BALL, centreOf, expect, LEFT_PADDLE, PHONE, test } from "./game";

/** The debugger's tools for finding a moment, looking at it closely, tracing it and keeping it. */

const BLOCK = { Position: { x: 200 }, Solid: { halfWidth: 14, halfHeight: 60 }, Look: {} };
const MONSTER = `import { defineFeature } from "pong-ecs";
export default defineFeature({
  name: "monster",
  components: { Tentacle: {} },
  events: { grew: {} },
  systems: [{ name: "grow", after: "movement", run(world) {
    console.log(\`tick is \${world.tick}\`);
    if (world.tick % 100 > 0) return;
    world.emit("grew", world.spawn({ Tentacle: {}, Position: { y: 300 }, Solid: {}, Look: {} }));
    world.components.Velocity.y[4] += 1;
  } }],
  drawings: [{ query: ["Ball"], draw(pen) { console.log("drawn"); pen.text("ball", pen.x, pen.y + 30); } }],
});`;

async function played(game, ticks = 3000, query = "?mode=watch&to=0&paused&debug") {
  await game.open(query);
  await expect(game.page.locator("#debugger")).toBeVisible();
  await game.step(ticks);
}

const tickOf = async (game) => (await game.state()).tick;
const spanOf = (page) => page.locator("#scrubber").evaluate(({ min, max }) => [Number(min), Number(max)]);
const ballIn = async (game) => (await game.picture()).find((...colour) => Math.min(...colour) > 250);
const foundMarks = (page) =>
  page.locator("#marks").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, canvas.height - 1, canvas.width, 1);
    return data.filter((red, at) => at % 4 === 0 && red === 255 && data[at - 4] !== 255).length;
  });

test("an event is a click away, by type and by entity, and why then names its line @main", async ({ game, page }) => {
  await played(game);
  const hits = await page.evaluate(
    (paddle) => pong.find(({ events }) => events.some(({ type, other }) => type === "paddleHit" && other === paddle)),
    LEFT_PADDLE,
  );
  await expect(page.locator("#events tbody button")).toHaveText(hits.map(String));
  await expect.poll(() => foundMarks(page)).toBe(hits.length);
  await page.getByLabel("Type of event").selectOption("paddleHit");
  await expect(page.locator("#events")).toContainText("ball 4, paddle 3");
  await page.evaluate(() => pong.seek(0));
  await game.frames();
  await page.mouse.click(...(await game.pointAt(-576, 0)));
  await page.getByLabel("only paddle 2").check();
  await expect(page.locator("#events tbody button")).toHaveText(hits.map(String));
  await game.button("Later event").click();
  await expect.poll(() => tickOf(game)).toBe(hits[0]);
  await page.locator("#events tbody tr").nth(1).click();
  await expect(page.locator("#events [aria-current=true] button")).toHaveText(String(hits[1]));
  expect(await game.findBarriers()).toEqual([]);

  await game.button("Inspect").click();
  await page.getByLabel("Entity").selectOption(String(BALL));
  await page.getByLabel("Velocity.x", { exact: true }).click();
  await expect(page.locator("#why-answer")).toContainText(`collision, tick ${hits[1]}`);
  const { stack } = await page.evaluate((ball) => pong.why(ball, "Velocity", "x"), BALL);
  expect(stack[0]).toMatch(/^src\/sim\/physics\/returns.ts:\d+$/);
  await expect(page.locator("#calls")).toContainText(/src\/sim\/physics\/returns.ts:\d+/);
  await game.button("Go there").click();
  await game.button("Step system").click();
  await expect(page.locator("#changes")).toContainText("Emitted paddleHit: ball 4, paddle 2");
  expect(await game.findBarriers()).toEqual([]);

  // A new future has none of the old one's marks.
  await game.set(BALL, "Position", { y: 0 });
  await expect.poll(() => foundMarks(page)).toBe(1);
});

test("Break there stops the browser's debugger in the built game too, or says what it needs", async ({
  game,
  page,
}) => {
  await played(game, 600);
  await page.getByLabel("Position.x", { exact: true }).click();
  await game.button("Break there").click();
  await expect(page.locator("#notice")).toContainText("developer tools");
  const hash = await game.hash();
  const cdp = await page.context().newCDPSession(page);
  let stops = 0;
  cdp.on("Debugger.paused", () => {
    stops++;
    cdp.send("Debugger.resume");
  });
  await cdp.send("Debugger.enable");
  await game.button("Break there").click();
  await expect.poll(() => stops).toBe(1);
  expect(await game.hash()).toBe(hash);
});

test("a long search shows its progress, and Cancel leaves all as it was", async ({ game, page }) => {
  await played(game);
  const hash = await game.hash();
  const search = page.evaluate(() => {
    const slowly = () => {
      for (const end = performance.now() + 20; performance.now() < end; );
      return true;
    };
    return pong.find(slowly).catch(({ name }) => name);
  });
  await expect(page.locator("#progress")).toContainText("Searching");
  await game.button("Cancel").click();
  expect([await search, await game.hash(), await foundMarks(page)]).toEqual(["AbortError", hash, 0]);
});

test("the wheel, a drag and the keys zoom the court with its overlays and texts, until time runs", async ({
  game,
  page,
}) => {
  game.isDrawn = true;
  await played(game, 10, "?mode=versus&paused&debug");
  await page.evaluate((source) => pong.load(source), MONSTER);
  await game.place(BALL, 300, 100);
  await game.button("Overlays").click();
  await page.getByLabel("Colliders").check();
  await page.evaluate(() => pong.setEnabled("hud", false));
  const text = () => page.locator("#texts text").boundingBox();
  const small = await text();
  await page.evaluate(() => pong.unload("monster"));
  const ball = await ballIn(game);
  const at = await game.pointAt(300, 100);
  await page.mouse.move(...at);
  await page.mouse.wheel(0, -480);
  await expect(page.locator("#moment-tools")).toContainText("4.0×");
  const near = await ballIn(game);
  expect([near.x - ball.x, near.y - ball.y].map(Math.abs)).toEqual([expect.closeTo(0, -0.8), expect.closeTo(0, -0.8)]);
  expect(near.width / ball.width).toBeGreaterThan(3.5);
  await page.evaluate((source) => pong.load(source), MONSTER);
  await expect.poll(async () => (await text())?.height / small.height).toBeCloseTo(4, 0);
  await page.evaluate(() => pong.unload("monster"));
  const outline = (await game.picture()).find((red, green, blue) => green > 200 && red < 170 && blue < 200);
  expect([outline.x, outline.y]).toEqual([expect.closeTo(near.x, -0.8), expect.closeTo(near.y, -0.8)]);

  const hash = await game.hash();
  await page.mouse.move(at[0] - 100, at[1] + 100);
  await page.mouse.down();
  await page.mouse.move(at[0] - 300, at[1] + 150, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press("ArrowLeft");
  const moved = await ballIn(game);
  expect([moved.x - near.x, moved.y - near.y]).toEqual([expect.closeTo(-120, -0.8), expect.closeTo(50, -0.8)]);
  expect(await game.hash()).toBe(hash);
  await page.keyboard.press("0");
  expect(await ballIn(game)).toMatchObject({
    x: expect.closeTo(ball.x, -0.4),
    width: expect.closeTo(ball.width, -0.7),
  });
  await page.keyboard.press("+");
  await expect(page.locator("#moment-tools")).toContainText("2.0×");
  await page.keyboard.press("p");
  await expect(page.locator("#moment-tools")).not.toContainText("×");
  await page.mouse.wheel(0, -480);
  await game.frames();
  await expect(page.locator("#moment-tools")).not.toContainText("×");
});

test("the timeline and its plots zoom down to single ticks, follow a seek, and one press resets both zooms", async ({
  game,
  page,
}) => {
  await played(game, 30_000);
  await page.getByLabel("Position.x", { exact: true }).click();
  await game.button("Plot").click();
  await page.mouse.move(...(await centreOf(page.locator(".plot canvas"))));
  for (let turn = 0; turn < 10; turn++) await page.mouse.wheel(0, -240);
  await expect.poll(async () => (await spanOf(page)).reduce((from, to) => to - from)).toBe(29);
  const [from, to] = await spanOf(page);
  expect(Math.abs(from - 15_000)).toBeLessThan(60);
  const values = await page.evaluate((span) => pong.trace(4, "Position", "x", ...span), [from, to]);
  const [low, high] = [Math.min(...values), Math.max(...values)].map((value) => Number(value.toFixed(2)));
  await expect(page.locator(".plot")).toContainText(`ranges from ${low} units to ${high} units`);
  await page.locator(".plot canvas").click({ position: { x: 2, y: 20 } });
  await expect.poll(() => tickOf(game)).toBe(from);
  await page.locator("#scrubber").press("ArrowRight");
  await expect.poll(() => spanOf(page)).toEqual([from + 106, from + 135]);
  await page.keyboard.press("-");
  await expect.poll(() => spanOf(page)).toEqual([from + 91, from + 149]);
  await game.button("Zoom the court in").click();
  await game.button("Reset zoom").click();
  await expect.poll(() => spanOf(page)).toEqual([0, 30_000]);
  await expect(page.locator("#moment-tools p")).toBeEmpty();
});

test("a magnified court follows the selected entity through time, unless it has been moved off it", async ({
  game,
  page,
}) => {
  game.isDrawn = true;
  await played(game, 900);
  for (let press = 0; press < 3; press++) await page.keyboard.press("+");
  for (const tick of [450, 700]) {
    await page.evaluate((tick) => pong.seek(tick), tick);
    expect((await ballIn(game)).count).toBeGreaterThan(1000);
  }
  for (let press = 0; press < 9; press++) await page.keyboard.press("ArrowLeft");
  await game.step(1);
  expect((await ballIn(game)).count).toBe(0);
});

test("in the maker, which has no timeline, a step can be resumed from", async ({ game, page }) => {
  await game.open();
  await game.button(/^Make a court/).click();
  await game.button(/^Bumpers/).click();
  await expect(page.locator("[role=application]")).toBeVisible();
  await page.keyboard.press("Backquote");
  await game.button("Step tick").click();
  await game.button("Resume").click();
  expect((await game.state()).paused).toBe(false);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("two fingers zoom the court and the timeline, and change nothing", async ({ game, page }) => {
    game.isDrawn = true;
    await played(game, 1000, "?mode=versus&to=0&paused&debug");
    await game.place(BALL, 100, 50);
    const [hash, ball, touch] = [await game.hash(), await ballIn(game), await game.fingers()];
    const spread = async ([x, y]) => {
      await touch("Start", [x - 20, y]);
      await touch("Start", [x - 20, y], [x + 20, y]);
      for (const gap of [40, 60]) await touch("Move", [x - gap, y], [x + gap, y]);
      await touch("End");
    };
    const court = await page.locator("#canvas").boundingBox();
    await spread([court.x + ball.x, court.y + ball.y]);
    const near = await ballIn(game);
    expect([near.x, near.y]).toEqual([expect.closeTo(ball.x, -0.8), expect.closeTo(ball.y, -0.8)]);
    expect(near.width).toBeGreaterThan(2 * ball.width);
    await spread(await centreOf(page.locator("#track")));
    await expect.poll(async () => (await spanOf(page)).reduce((from, to) => to - from)).toBe(333);
    expect([await tickOf(game), await game.hash()]).toEqual([1000, hash]);
    await page.touchscreen.tap(...(await centreOf(page.locator("#track"))));
    await expect.poll(async () => Math.abs((await tickOf(game)) - 500)).toBeLessThan(5);
  });
});

test("what is held of an entity ends with it, and doesn't pass to the next with its id", async ({ game, page }) => {
  await played(game, 10);
  const id = await page.evaluate((block) => pong.spawn(block), BLOCK);
  await game.step(10);
  await page.getByLabel("Entity").selectOption(String(id));
  await page.getByLabel("Position.x", { exact: true }).click();
  await game.button("Plot").click();
  await game.button("Despawn").click();
  await page.evaluate((block) => pong.spawn({ ...block, Position: { x: -300 }, Kick: {}, Velocity: { x: 50 } }), BLOCK);
  await game.step(10);
  await expect(page.locator("#pane")).toContainText(`block ${id} doesn't exist at this tick`);
  await expect(page.locator("#why-answer")).toHaveText("edit, tick 20: 200 units → none");
  await expect(page.locator(".plot")).toContainText(
    `block ${id} (absent) Position.x = none; it ranges from 200 units to 200 units`,
  );
  await game.button("Break when it changes").click();
  await game.button("Play").click();
  await expect.poll(() => tickOf(game)).toBeGreaterThan(60);
  await game.button("Pause").last().click();
  await page.evaluate(() => pong.seek(15));
  await expect(page.locator(".plot")).toContainText(`block ${id} Position.x = 200`);

  await page.keyboard.press("Escape");
  await expect(page.locator(".plot, #why")).toHaveCount(0);
  await expect(page.locator("#systems thead")).toContainText("ball 4");
});

test("a source's spawn, its line, its log and its missing writes are each told plainly", async ({ game, page }) => {
  const logs: string[] = [];
  page.on("console", (message) => message.text().includes("(monster:") && logs.push(message.text()));
  await played(game, 400);
  await page.evaluate((source) => pong.load(source), MONSTER);
  await page.evaluate(() => {
    while (pong.stepSystem().system !== "grow");
  });
  await expect(page.locator("#changes li")).toHaveText([/^Spawned Tentacle \d+$/, /^Emitted grew: Tentacle \d+$/]);
  await expect(page.locator("#changes tr")).toHaveCount(1);
  await page.getByLabel("Velocity.y", { exact: true }).click();
  await expect(page.locator("#calls")).toContainText("monster:10world.components.Velocity.y[4] += 1;");
  await expect(game.button("Break there")).toBeHidden();
  await game.button("Explain grow").click();
  await expect(page.locator("#system-card")).toContainText("It declares no writes, so it may change anything.");
  await expect(page.locator("#system-card ul")).not.toContainText("Position");
  await page.waitForTimeout(500);
  expect(logs.sort()).toEqual(["drawn  (monster:12, tick 400)", "tick is 400  (monster:7, tick 400)"]);
  await game.step(3);
  await page.evaluate(() => pong.seek(402));
  await game.frames();
  expect(logs.filter((each) => each.startsWith("tick"))).toHaveLength(3);

  const [download] = await Promise.all([page.waitForEvent("download"), game.button("Save as a test").click()]);
  expect(download.suggestedFilename()).toBe("tick-400.moment.test.ts");
  const text = readFileSync(await download.path(), "utf8");
  expect(JSON.parse(text.split("`")[1]).loaded).toEqual([MONSTER]);
});

test("a break says what stopped time, and closing the debugger leaves nothing frozen", async ({ game, page }) => {
  await played(game, 360);
  await game.button("Breaks").click();
  await page.getByLabel("paddleHit").check();
  await game.button("Play").click();
  await expect(page.locator("#no-effect")).toHaveText(/^Stopped by paddleHit in tick \d+: ball 4, paddle [23]\.$/);
  await game.button("Close").click();
  await game.button("Main menu").click();
  await page.keyboard.press("Backquote");
  await expect(page.locator("#no-effect")).toContainText("Stopped by paddleHit");
  const tick = await tickOf(game);
  await page.keyboard.press("Backquote");
  await expect.poll(() => tickOf(game)).toBeGreaterThan(tick);
});
