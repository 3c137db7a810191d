import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type GameServer, startGameServer } from "../test/support/game-server";
import { startStaticHost } from "../test/support/static-host";
import { BALL, expect, Game, test } from "./game";

/** A second build, from a copy of the project: with the tutorial's wind, and with PONG_SERVER set. */
let copy: string;
let server: GameServer;
let other: Awaited<ReturnType<typeof startStaticHost>>;

test.beforeAll(async () => {
  test.setTimeout(300_000);
  server = await startGameServer();
  copy = mkdtempSync(join(tmpdir(), "pong-tutorial-"));
  for (const part of ["src", "static", "scripts", "package.json", "package-lock.json", "tsconfig.json", "LICENSE"]) {
    cpSync(part, join(copy, part), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");

  const [component, system, importLine, entry] = [
    ...readFileSync("docs/add-a-system.md", "utf8").matchAll(/```ts\n(.*?)```/gs),
  ].map(([, code]) => code);
  const insert = (file, code, before) =>
    writeFileSync(join(copy, file), readFileSync(join(copy, file), "utf8").replace(before, code + before));
  insert("src/sim/components.ts", component, "  Score: {");
  writeFileSync(join(copy, "src/sim/systems/wind.ts"), system);
  insert("src/sim/schedule.ts", importLine, "import { PADDLES");
  insert("src/sim/schedule.ts", entry, '  { name: "movement"');

  const options = { cwd: copy, stdio: "inherit", env: { ...process.env, PONG_SERVER: server.url } };
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], options);
  execFileSync(process.execPath, ["scripts/build.js", "site"], options);
  other = await startStaticHost(join(copy, "site"));
});

test.afterAll(async () => {
  other?.stop();
  await server.stop();
  rmSync(copy, { recursive: true });
});

test("the tutorial's wind can be switched, stepped, inspected and rewound", async ({ page }) => {
  const game = new Game(page, other.url);
  await game.open("?mode=watch&debug&paused&seed=1");
  await game.step(370);
  const step = await page.evaluate(() => [1, 2, 3, 4].map(() => pong.stepSystem()).at(-1));
  expect(step).toMatchObject({ system: "wind", changes: [{ id: BALL, component: "Velocity", field: "y" }] });

  await page.getByLabel("Entity").selectOption("match 1");
  await page.locator('[data-field="Wind.lift"]').fill("1200");
  await page.keyboard.press("Enter");
  const speedY = async () => (await game.state()).entities[2].components.Velocity.y;
  await game.step(1);
  const before = await speedY();
  await game.step(5);
  expect((await speedY()) - before).toBeCloseTo(50);

  await page.locator("#systems").getByRole("checkbox", { name: /^wind/ }).uncheck();
  await game.step(5);
  expect((await speedY()) - before).toBeCloseTo(50);
  const hash = await game.hash();
  await page.evaluate(() => pong.seek(0).then(() => pong.seek(381)));
  expect(await game.hash()).toBe(hash);
});

test("a static site that was built with PONG_SERVER plays on that server", async ({ page }) => {
  await new Game(page, other.url).open("?mode=online");
  await expect(page.getByRole("heading", { name: "Finding an opponent" })).toBeVisible();
  expect(await server.health()).toMatchObject({ clients: 1 });
});

test("a new version never interrupts a match, comes with a plain reload, and then works offline", async ({
  page,
  context,
}) => {
  const host = await startStaticHost();
  const game = new Game(page, host.url);
  const hasWind = () => page.evaluate(() => pong.systems().some(({ name }) => name === "wind"));
  await game.open("?mode=classic&to=0");
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  host.folder = other.folder;
  const { tick } = await game.state();
  await page.evaluate(async () => {
    const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
    await (await navigator.serviceWorker.ready).update();
    await changed;
  });
  await game.frames(10);
  expect([await hasWind(), (await game.state()).tick > tick]).toEqual([false, true]);

  await game.open();
  expect(await hasWind()).toBe(true);
  host.stop();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  await game.open();
  expect([await hasWind(), await page.evaluate(async () => (await caches.keys()).length)]).toEqual([true, 1]);
});
