import { REPLAYS } from "../test/support/fixtures";
import { BALL, expect, LEFT_PADDLE, RIGHT_PADDLE, test } from "./game";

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
  await expect.poll(() => game.y(RIGHT_PADDLE)).toBeGreaterThan(200);

  await game.button("Solo movement").click();
  const step = await page.evaluate(() => [pong.stepSystem(), pong.stepSystem()][1]);
  expect(step).toMatchObject({ system: "movement", changes: [{ id: BALL, component: "Position", field: "x" }] });
  expect(step.changes[0].to - step.changes[0].from).toBeCloseTo(0.5);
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
  await game.open("?mode=classic&seed=86&paused&debug");
  await expect(page.locator("#debugger")).toBeVisible();
  await game.frames();
  await game.step(560);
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
    expect(await ink(), name).toBeGreaterThan(before);
  }
});

test("at 1280 × 720 the switches, Position, Velocity and the timeline are all in sight", async ({ game, page }) => {
  await game.open("?mode=classic&seed=86&paused&debug");
  await game.step(500);
  await page.getByLabel("Velocity.y", { exact: true }).click();
  await expect(page.locator("#why-answer")).toContainText("collision");
  const parts = page.locator('#systems input:visible, [data-field^="Position"], [data-field^="Velocity"], #scrubber');
  expect(await parts.count()).toBeGreaterThan(17);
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
  await game.open("?mode=classic&seed=86&paused&debug");
  await game.step(400);
  await press("Why Velocity.x?");
  await expect(page.locator("#why-answer")).toContainText("serve, tick 359: 0 →");
  await press("Break when it passes");
  await page.keyboard.press("KeyP");
  await expect(page.locator("#why-answer")).toContainText("collision, tick 476");
  await expect(page.locator("[aria-current=step]")).toContainText(
    await page.evaluate(() => pong.systems()[pong.systems().findIndex(({ name }) => name === "collision") + 1].name),
  );
  await game.step(100);
  const hash = await game.hash();

  await page.evaluate(() => pong.seek(450));
  await game.button("Inspect").press("Enter");
  await page.getByLabel("Position.y", { exact: true }).press("Shift+ArrowDown");
  await expect(page.locator("#branch")).toContainText("first differs at tick 450: ball 4 Position.y");
  await game.button("Bring it back").press("Enter");
  await expect(page.locator("#branch")).toBeHidden();
  await page.evaluate(() => pong.seek(576));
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
  await expect(card).toContainText(
    "paddles (PaddleControl Paddle !AIControl): 1 found; ball 4 lacks PaddleControl, Paddle.",
  );
  await expect(card.locator("pre")).toContainText("world.commands[Paddle.side[paddle]]");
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
  await game.open();
  await page.evaluate((text) => pong.importReplay(text).then(() => pong.seek(1000)), REPLAYS[0].text);
  const hash = await game.hash();
  const [why, trace] = await page.evaluate(() =>
    Promise.all([pong.why(4, "Position", "x"), pong.trace(4, "Ball", "wait", 358, 360)]),
  );
  expect([why.to, trace, await game.hash()]).toEqual([
    (await game.state()).entities[2].components.Position.x,
    [2, 1, 0],
    hash,
  ]);
});

test("idle systems are folded, and Step system passes over them; a minigame's file opens at its feature", async ({
  game,
  page,
}) => {
  await game.open("?minigame=lasers&ai=easy&paused&debug");
  await expect(switchOf(page, "lasers.fire")).toBeVisible();
  await expect(switchOf(page, "portal")).toBeHidden();
  for (let press = 0; press < 9; press++) await game.button("Step system").click();
  await expect(page.locator("[aria-current=step]")).toContainText("lasers.fire");
  await game.button("Show 10 idle systems").click();
  await expect(switchOf(page, "portal")).toBeVisible();

  await game.button("Code").click();
  await page.locator("#editor select").selectOption({ label: "lasers" });
  await expect(page.locator(".cm-line", { hasText: "export default" })).toBeInViewport();
  await expect(page.locator(".cm-line", { hasText: "import {" })).toHaveText('import {…} from "pong-ecs";');
});
