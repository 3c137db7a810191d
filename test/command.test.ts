import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { get } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { version } from "../package.json";
import { hostsToShare } from "../src/server/addresses";
import { readConfig } from "../src/server/config";
import { joinAs } from "./support/client";
import { type GameServer, startGameServer } from "./support/game-server";

let server: GameServer;
beforeAll(async () => {
  server = await startGameServer();
});
afterAll(() => server.stop());

const command = (args, env = {}) =>
  spawnSync(process.execPath, ["lib/cli.js", ...args], {
    encoding: "utf8",
    env: { ...process.env, ...env },
    timeout: 20_000,
  });

test("--version and --help answer and exit", () => {
  expect(command(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(command(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--port") });
});

test.each([
  [["--port", "http"], {}, /--port must be a whole number from 0 to 65535, not "http"/],
  [[], { PORT: "70000" }, /PORT must be/],
  [["--prot"], {}, /Unknown option '--prot'/],
  [[], { REDIS_URL: "localhost" }, /REDIS_URL must look like/],
])("%j with %j is refused in one line", (args, env, message) => {
  const { status, stderr } = command(args, env);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr.trim().split("\n")).toHaveLength(1);
});

test("a port in use gets a clear message", () => {
  expect(command([], { PORT: String(server.port) })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${server.port} is already in use`),
  });
});

test("a client that asks too often is refused, and its match goes on", async () => {
  const strict = await startGameServer({ ROOMS_PER_CLIENT: "1" });
  onTestFinished(() => strict.stop());
  const host = await joinAs(strict.url, { way: "invite", rules: "versus" });
  const guest = await joinAs(strict.url, { way: "code", code: host.room.roomId });
  const guess = () => joinAs(strict.url, { way: "code", code: "NOPE" });
  for (let request = 2; request < 30; request++) await expect(guess()).rejects.toThrow(/No room has that code/);
  await expect(guess()).rejects.toThrow(/the limit is 30 a minute/);
  await expect.poll(() => guest.match.confirmed?.world.tick, { timeout: 15_000 }).toBeGreaterThan(60);
  await Promise.all([host.leave(), guest.leave()]);
});

test("it listens on loopback at 1234 unless told otherwise, and never offers a wildcard to share", () => {
  expect(readConfig([], {})).toMatchObject({ host: "127.0.0.1", port: 1234 });
  expect(readConfig(["--host", "--port", "80"], { PORT: "90" })).toMatchObject({ host: "0.0.0.0", port: 80 });
  expect(hostsToShare("0.0.0.0")).not.toContain("0.0.0.0");
});

test("with --host it prints the address to share", async () => {
  const shared = await startGameServer({}, [process.execPath, "lib/cli.js", "--host", "localhost"]);
  expect(shared.output()).toContain(`Share this address: http://localhost:${shared.port}`);
  await shared.stop();
});

test("the page is revalidated, hashed files are kept and compressed, and there is a content security policy", async () => {
  const headersOf = async (path) =>
    Object.fromEntries((await fetch(server.url + path, { headers: { "accept-encoding": "gzip" } })).headers);
  const script = readdirSync("dist").find((file) => /^renderer.*js$/.test(file));
  expect(await headersOf("")).toMatchObject({
    "cache-control": "no-cache",
    "content-security-policy": expect.stringContaining("default-src 'self'"),
  });
  expect(await headersOf("service-worker.js")).toMatchObject({ "cache-control": "no-cache" });
  expect(await headersOf(script)).toMatchObject({
    "cache-control": expect.stringContaining("immutable"),
    "content-encoding": "gzip",
  });
  expect(await server.health()).toEqual({ status: "ok", rooms: 0, clients: 0 });
});

test.each([
  "/package.json",
  "/../package.json",
  "/%2e%2e/lib/cli.js",
  "/..%2fpackage.json",
  "/.git/config",
  "/%00",
  "/%",
])("%s is not served", async (path) => {
  const status = await new Promise((resolve) =>
    get({ host: "127.0.0.1", port: server.port, path }, (response) => resolve(response.resume().statusCode)),
  );
  expect([400, 403, 404]).toContain(status);
});

test("the build carries the notices of what is in it", async () => {
  const notices = await (await fetch(`${server.url}licenses.txt`)).text();
  for (const name of ["three ", "bitecs ", "valibot ", "@colyseus/sdk ", "Oxanium"])
    expect(notices).toContain(`\n${name}`);
});

test("a shutdown tells the players, and exits cleanly", async () => {
  const doomed = await startGameServer();
  const host = await joinAs(doomed.url, { way: "invite", rules: "versus" });
  expect(await doomed.stop()).toBe(0);
  expect(await host.ended).toContain("shutting down");
});
