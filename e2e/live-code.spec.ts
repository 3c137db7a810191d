import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { freePort } from "../test/support/free-port";
import { expect, Game, test } from "./game";
import { copyProject } from "./tutorial";

/** `npm run dev`, in a copy of the project whose files these tests edit. */
let project: ReturnType<typeof copyProject>;
let server: ReturnType<typeof spawn>;
let url: string;
let output = "";

test.beforeAll(async () => {
  const port = await freePort();
  project = copyProject();
  const [, ...args] = JSON.parse(readFileSync("package.json", "utf8")).scripts.dev.split(" ");
  server = spawn(process.execPath, ["node_modules/parcel/lib/bin.js", ...args, "--port", port], {
    cwd: project.folder,
  });
  url = `http://localhost:${port}/`;
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output, { timeout: 100_000 }).toContain("Built in");
});

test.afterAll(async () => {
  server.kill();
  await once(server, "exit");
  rmSync(project.folder, { recursive: true });
});

async function save(page, edit) {
  await Promise.all([page.waitForEvent("load", { timeout: 60_000 }), edit()]);
  // The console comes last, once the moment is back.
  await page.waitForFunction(() => window.pong);
  await expect(page.locator("#debugger-status")).toContainText("tick");
}

const ballIn = async (game) => (await game.state()).entities[2].components;

/** The pictures in docs/debugging.md come from this test: PICTURES=1 puts them in test-results. */
test("the investigation in docs/debugging.md", async ({ page }) => {
  const game = new Game(page, url, true);
  let step = 0;
  const picture = async () => {
    if (!process.env.PICTURES) return;
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `test-results/investigation-${step++}.png` });
  };
  await game.open("?mode=classic&seed=86&paused&debug");
  await expect(page.locator("#debugger")).toBeVisible();
  await game.step(800);
  await picture();

  await page.getByLabel("Velocity.x", { exact: true }).click();
  await expect(page.locator("#why-answer")).toHaveText(/^collision, tick 476: -[\d.]+ → 215.42 units\/s$/);
  await game.button("Plot").click();
  await expect(page.locator(".plot")).toContainText("to 215.42");
  await picture();

  await game.button("Go there").click();
  await expect(page.locator("[aria-current=step]")).toContainText("collision");
  await game.button("Step system").click();
  await expect(page.locator("#changes tr", { hasText: "Velocity.y" })).toContainText("861.7");
  await expect(page.locator("#changes tr", { hasText: "ratedSpeed" })).toContainText("1077.12");
  await picture();

  await page.locator(".plot canvas").click({ position: { x: 540, y: 20 } });
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(490);
  const before = await game.state();
  await picture();
  await save(page, () => project.replace("src/sim/physics/returns.ts", "MAX_RATIO = 0.8", "MAX_RATIO = 0.5"));
  expect(await game.state()).toMatchObject({ tick: before.tick, paused: true });
  const { Position, Velocity } = await ballIn(game);
  expect(Velocity).toEqual({ x: expect.closeTo(538.56), y: expect.closeTo(538.56) });
  expect(Position.x).toBeGreaterThan(before.entities[2].components.Position.x + 30);
  await expect(page.locator("#why-answer")).toContainText("→ 538.56");
  await expect(page.locator(".plot")).toContainText("to 538.56");
  const isOldPath = (red, green, blue) => red > 190 && green > 150 && green < 200 && blue < 70;
  expect((await game.picture()).find(isOldPath).count).toBeGreaterThan(200);
  await picture();
  await expect(page.evaluate(() => pong.exportReplay())).rejects.toThrow("The code changed");
  await expect.poll(() => game.rows("matches")).toEqual([]);
});

test("the moment outlasts a syntax error, a system that throws, a new system and a tuning value", async ({ page }) => {
  const game = new Game(page, url);
  const file = "src/sim/systems/movement.ts";
  // A slow database holds the moment back after each reload, while the debugger is already built.
  await page.addInitScript(() => {
    const { addEventListener } = IDBOpenDBRequest.prototype;
    IDBOpenDBRequest.prototype.addEventListener = function (type, listener) {
      addEventListener.call(this, type, type === "success" ? (event) => setTimeout(listener, 1000, event) : listener);
    };
  });
  await game.open("?mode=watch&paused&debug");
  await expect(page.locator("#debugger")).toBeVisible();
  await game.step(400);
  const hash = await game.hash();

  project.replace(file, "glide(world, drifting, 1);", "glide(world, drifting, 1); oops(;");
  await expect(page.getByText("movement.ts").first()).toBeVisible({ timeout: 60_000 });
  await save(page, () => project.replace(file, "oops(;", 'if (world.tick === 380) throw new Error("Oops");'));
  await expect(page.locator("#notice")).toContainText("The movement system threw at tick 380. Error: Oops");
  expect(await game.state()).toMatchObject({ tick: 380, paused: true });
  await save(page, () => project.replace(file, 'if (world.tick === 380) throw new Error("Oops");', ""));
  expect([(await game.state()).tick, await game.hash()]).toEqual([400, hash]);
  // Nothing has changed in the end, so the whole match is still there.
  await page.evaluate(() => pong.seek(0).then(() => pong.seek(400)));

  await save(page, () => project.replace("src/sim/rules.ts", "serveSpeed: 576", "serveSpeed: 300"));
  const { Velocity } = await ballIn(game);
  expect([(await game.state()).tick, Math.hypot(Velocity.x, Velocity.y)]).toEqual([400, expect.closeTo(300)]);
  project.applyTutorial();
  // The tutorial saves two files, so the page may load more than once.
  const hasMagnet = () => window.pong && document.querySelector("#systems").textContent.includes("magnet");
  await page.waitForFunction(hasMagnet, null, { timeout: 60_000 });
  expect(await game.state()).toMatchObject({ tick: 400, paused: true });
});

test("a save in the same second as the last one, or while the page is loading, still arrives", async ({ page }) => {
  const later = { "If-Modified-Since": new Date(Date.now() + 60_000).toUTCString(), "Cache-Control": "max-age=0" };
  expect((await fetch(`${url}index.html`, { headers: later })).status).toBe(200);

  // The page hears nothing from the dev server, and the save lands once it has its first script.
  await page.addInitScript(() => Object.assign(window, { WebSocket: class {} }));
  await page.exposeFunction("save", async () => {
    const builds = output.split("Built in").length;
    project.replace("src/main.ts", /$/, "Object.assign(window, { isSaved: true });\n");
    await expect.poll(() => output.split("Built in").length, { timeout: 60_000 }).toBeGreaterThan(builds);
  });
  await page.addInitScript(() => {
    const saved = sessionStorage.saved ? undefined : new Promise((done) => addEventListener("load", done)).then(save);
    const { fetch } = window;
    sessionStorage.saved = true;
    window.fetch = async (...request) => (await saved) ?? fetch(...request);
  });
  await page.goto(`${url}?paused`);
  await page.waitForFunction(() => "isSaved" in window, null, { timeout: 60_000 });
});

test("no production build has any of it", () => {
  const scripts = readdirSync("dist").filter((name) => name.endsWith(".js"));
  const having = (text) => scripts.filter((name) => readFileSync(`dist/${name}`, "utf8").includes(text)).length;
  expect([having("pong-ecs.live"), having("Put all back")]).toEqual([0, 1]);
});

test("other sites get nothing from the dev server, and its own page does", async () => {
  const { host } = new URL(url);
  writeFileSync(`${project.folder}/.env.local`, "SECRET=1");
  const ask = (path, headers) =>
    new Promise((resolve) => {
      const answered = (response) => {
        response.socket.destroy();
        resolve([response.statusCode, response.headers["access-control-allow-origin"]]);
      };
      get(url + path, { headers, agent: false }, answered).on("upgrade", answered);
    });
  const secret = "__parcel_source_root/.env.local";
  const socket = {
    Connection: "Upgrade",
    Upgrade: "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "AAAAAAAAAAAAAAAAAAAAAA==",
  };
  const link = { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate" };
  for (const [path, headers, status] of [
    ["", { ...socket, Origin: "https://other.example" }, 403],
    ["", { ...socket, Origin: "http://other.example", Host: "other.example" }, 403],
    ["", { ...socket, Origin: `http://${host}` }, 101],
    [secret, { Origin: "https://other.example" }, 403],
    [secret, { Origin: "http://localhost:1" }, 403],
    [secret, { Origin: "null" }, 403],
    [secret, { Host: "other.example" }, 403],
    [secret, { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors" }, 403],
    [secret, link, 403],
    ["?mode=classic", link, 200],
    ["__parcel_source_root/src/main.ts", { "Sec-Fetch-Site": "same-origin" }, 200],
  ])
    expect(await ask(path, headers), JSON.stringify([path, headers])).toEqual([status, undefined]);
});
