import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { freePort } from "../test/support/free-port";
import { expect, Game, test } from "./game";
import { copyProject, runIn } from "./tutorial";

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
  const picture = async (name) => {
    if (!process.env.PICTURES) return;
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `test-results/debug-${name}.png` });
  };
  const [, investigation] = readFileSync("docs/debugging.md", "utf8").split(/^## From a glitch to a test/m);
  const [search, assertion] = ["js", "ts"].map((language) => investigation.match(`\`\`\`${language}\n([^\`]*)`)[1]);
  await game.open("?mode=classic&seed=86&paused&debug");
  await expect(page.locator("#debugger")).toBeVisible();
  expect(await page.evaluate(search.replaceAll("await ", ""))).toEqual([476]);
  await game.button("Go to tick 476: paddleHit").click();
  await expect(page.locator("#debugger-status")).toContainText("tick 476");
  await picture("find");

  await game.button("Overlays").click();
  for (const name of ["Colliders", "Contact points"]) await page.getByLabel(name).check();
  for (let press = 0; press < 2; press++) await page.keyboard.press("+");
  await game.button("Inspect").click();
  await page.getByLabel("Velocity.x", { exact: true }).click();
  await expect(page.locator("#why-answer")).toHaveText(/^collision, tick 476: -[\d.]+ → 215.42 units\/s$/);
  const calls = ["returnByRatio", "returnByModel", "bounceOffPaddle", "followPath", "collide", "run"];
  await expect(page.locator("#calls li")).toHaveText(calls);
  await expect(page.locator("#calls")).toContainText(/src\/sim\/physics\/returns.ts:\d+.*Velocity.x\[ball\] = heading/);
  await game.button("Plot").click();
  for (let press = 0; press < 6; press++) await game.button("Zoom the timeline in").click();
  await expect(page.locator(".plot")).toContainText("to 215.42");
  await picture("why");

  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Debugger.enable");
  const stopped = new Promise((resolve) => cdp.once("Debugger.paused", resolve));
  const pressed = game.button("Break there").click();
  const writer = (await stopped).callFrames.find(({ functionName }) => functionName === "returnByRatio");
  const ratio = await cdp.send("Debugger.evaluateOnCallFrame", {
    callFrameId: writer.callFrameId,
    expression: "ratio",
  });
  expect(ratio.result.value).toBe(0.8);
  await cdp.send("Debugger.disable");
  await pressed;

  const [download] = await Promise.all([page.waitForEvent("download"), game.button("Save as a test").click()]);
  const file = `test/${download.suggestedFilename()}`;
  await download.saveAs(`${project.folder}/${file}`);
  const runTest = () => runIn(project.folder, "node_modules/vitest/vitest.mjs", "run", "tick-476");
  expect(runTest()).toMatchObject({ status: 0, stdout: expect.stringContaining("1 passed") });
  expect(
    runIn(project.folder, "node_modules/@biomejs/biome/bin/biome", "check", "--error-on-warnings", file).status,
  ).toBe(0);
  project.replace(file, /expect\(after.*/, assertion.trim());
  expect(runTest()).toMatchObject({ status: 1, stderr: expect.stringContaining("expected 215.42") });

  await game.button("Reset zoom").click();
  await page.evaluate(() => pong.seek(510));
  const before = await game.state();
  await save(page, () => project.replace("src/sim/physics/returns.ts", "MAX_RATIO = 0.8", "MAX_RATIO = 0.5"));
  expect(await game.state()).toMatchObject({ tick: before.tick, paused: true });
  const { Position, Velocity } = await ballIn(game);
  expect(Velocity).toEqual({ x: expect.closeTo(538.56), y: expect.closeTo(538.56) });
  expect(Position.x).toBeGreaterThan(before.entities[2].components.Position.x + 30);
  await expect(page.locator("#why-answer")).toContainText("→ 538.56");
  await expect(page.locator(".plot")).toContainText("= 538.56");
  const isOldPath = (red, green, blue) => red > 190 && green > 150 && green < 200 && blue < 70;
  expect((await game.picture()).find(isOldPath).count).toBeGreaterThan(200);
  await picture("live");
  await expect(page.evaluate(() => pong.exportReplay())).rejects.toThrow("The code changed");
  await expect.poll(() => game.rows("matches")).toEqual([]);
  expect(runTest().status).toBe(0);
});

test("a log in a core system prints once, for each tick that is played on screen", async ({ page }) => {
  const game = new Game(page, url);
  const logs: string[] = [];
  page.on("console", (message) => message.text().startsWith("serving") && logs.push(message.text()));
  await game.open("?mode=watch&debug");
  await page.evaluate(() => pong.pause());
  await game.step(500);
  await page.getByLabel("Velocity.x", { exact: true }).click();
  for (const name of ["Plot", "Events"]) await game.button(name).click();
  const [file, log] = ["src/sim/systems/serve.ts", 'console.log("serving", world.tick);'];
  await save(page, () => project.replace(file, /run\(world.*\{/, `$&${log}`));
  await page.evaluate(() => pong.seek(450));
  for (let press = 0; press < 7; press++) await game.button("Step system").click();
  await page.evaluate(() => pong.exportMoment());
  await page.waitForTimeout(1000);
  expect(logs).toEqual(["serving 450"]);
  await save(page, () => project.replace(file, log, ""));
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
  expect([having("pong-ecs.live"), having('"table","dir"'), having("Put all back")]).toEqual([0, 0, 1]);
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
