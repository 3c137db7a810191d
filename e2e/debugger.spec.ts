import { BALL, expect, RIGHT_PADDLE, test } from "./game";

const switchOf = (page, name) => page.locator("#systems").getByRole("checkbox", { name: new RegExp(`^${name}\\b`) });

/** The pictures in docs/debugging.md come from this test: run it with PICTURES=1 to take them again. */
test("the investigation in docs/debugging.md", async ({ game, page }) => {
  const picture = async (name) => {
    await game.frames(20);
    if (process.env.PICTURES) await page.screenshot({ path: `docs/images/debug-${name}.png` });
  };
  await game.open("?mode=classic&seed=86&paused&debug");
  await game.button(/Break on/).click();
  for (const name of ["paddleHit", "Paddle zones", "Velocities", "Contact points"])
    await page.getByLabel(name, { exact: true }).check();
  await game.button("Play").click();
  await expect(page.locator("#debugger-status")).toContainText("tick 477");
  expect(await game.state()).toMatchObject({ tick: 477, paused: true });

  await page.getByLabel("Position in the match").press("ArrowLeft");
  await expect(page.locator("#debugger-status")).toContainText("tick 476");
  for (let system = 0; system < 4; system++) await game.button("Step system").click();
  await expect(page.locator("[aria-current=step]")).toContainText("collision");
  await game.button("Step system").click();
  await expect(page.locator("#changes")).toContainText("collision changed");
  await expect(page.locator("#changes tr", { hasText: "Velocity.x" })).toContainText("215.42");
  await expect(page.locator("#changes tr", { hasText: "Velocity.y" })).toContainText("861.7");
  await expect(page.locator("#changes tr", { hasText: "ratedSpeed" })).toContainText("1077.12");
  await page.locator("#debugger").evaluate((panel) => panel.scrollTo(0, 0));
  await picture("step");

  await page.getByLabel("Position in the match").press("ArrowLeft");
  await switchOf(page, "collision").uncheck();
  await page.getByLabel("goal", { exact: true }).check();
  await game.button("Play").click();
  await expect.poll(() => game.state()).toMatchObject({ paused: true, score: { left: 0, right: 1 } });
  await expect(page.locator("#badge")).toContainText("Off: collision");
  await page.getByLabel("Position in the match").press("ArrowLeft");
  await page.locator("#debugger").evaluate((panel) => panel.scrollTo(0, 0));
  await picture("branch");
});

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

test("a switch stops the AI, survives a new game and a reload, and solo leaves one system on", async ({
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
  const ink = async () => {
    await game.frames();
    return page
      .locator("#overlay")
      .evaluate(
        (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length,
      );
  };
  for (const name of [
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
