import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type GameServer, startGameServer } from "../test/support/game-server";
import { startStaticHost } from "../test/support/static-host";
import { BALL, expect, Game, LIFE_SIZE, test } from "./game";
import { codeInTutorial, copyProject, runIn } from "./tutorial";

test.use({ ...LIFE_SIZE, serviceWorkers: "allow" });

/** A second build, from a copy of the project: with the tutorial's magnet, textured paddles, and with PONG_SERVER set. */
let copy: string;
let server: GameServer;
let other: Awaited<ReturnType<typeof startStaticHost>>;

test.beforeAll(async () => {
  test.setTimeout(300_000);
  server = await startGameServer();
  const project = copyProject();
  project.applyTutorial();
  project.replace("src/page/render/meshes/index.ts", "= []", "= [texturedPaddles]");
  project.replace(
    "src/page/render/meshes/index.ts",
    /frame";\n/,
    '$&import { texturedPaddles } from "./textured-paddles";\n',
  );
  project.replace("src/main.ts", /$/, "Object.assign(window, { isNewVersion: true });\n");
  copy = project.folder;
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

test("with the tutorial applied, the linter and the checks on systems still pass", () => {
  expect(runIn(copy, "node_modules/@biomejs/biome/bin/biome", "check", "--error-on-warnings", "src")).toMatchObject({
    status: 0,
  });
  expect(runIn(copy, "node_modules/vitest/vitest.mjs", "run", "declarations")).toMatchObject({ status: 0 });
});

test("the tutorial's magnet shows, pulls, composes, and can be switched and rewound", async ({ page }) => {
  const game = new Game(page, other.url, true);
  await game.open("?mode=watch&paused&seed=1");
  await game.step(370);
  const [id] = await page.evaluate(() => pong.query("Magnet"));
  expect((await game.state()).entities.at(-1).kind).toBe("magnet");
  expect((await game.picture()).exactly(0xff5fa8)).toMatchObject({ x: 640, y: 210 });
  const [composing] = codeInTutorial("js");
  await game.place(BALL, 0, 50, 1, 0);
  await game.step(5);
  const speedY = async () => (await game.state()).entities[2].components.Velocity.y;
  expect(await speedY()).toBeCloseTo(50);
  await page.evaluate(() => pong.setEnabled("magnet", false));
  await page.evaluate(`(async () => { ${composing} })()`);
  await game.step(6);
  expect([await speedY(), await game.y(id)]).toEqual([expect.closeTo(50), expect.closeTo(148)]);
  const hash = await game.hash();
  await page.evaluate(() => pong.seek(0).then(() => pong.seek(381)));
  expect(await game.hash()).toBe(hash);
});

test("a textured mesh covers each paddle, and follows an edit in a pause", async ({ page }) => {
  const game = new Game(page, other.url, true);
  await game.open("?mode=watch&paused&seed=1");
  const stripes = async () => (await game.picture()).exactly(0x00c896);
  await expect.poll(stripes).toMatchObject({ x: expect.closeTo(640, -1), y: 360, height: 100 });
  for (const id of [2, 3]) await game.set(id, "Position", { y: -100 });
  expect(await stripes()).toMatchObject({ y: 460, height: 100 });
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
  const isNew = () => page.evaluate(() => "isNewVersion" in window);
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
  expect([await isNew(), (await game.state()).tick > tick]).toEqual([false, true]);

  await game.open();
  expect(await isNew()).toBe(true);
  host.stop();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  await game.open();
  expect([await isNew(), await page.evaluate(async () => (await caches.keys()).length)]).toEqual([true, 1]);
});
