import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { copyProject } from "../e2e/tutorial";
import { version } from "../package.json";
import { readSources } from "../scripts/macros.cjs";
import { CLASSIC } from "../src/catalog/games";
import { PROTOCOL_VERSION } from "../src/match/formats/protocol";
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
  [[], { PUBLIC_ADDRESS: "pong.example.com/?a" }, /PUBLIC_ADDRESS must look like/],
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

test.each([
  ["80", "Choose one above 1023"],
  ["1234", "reserved port 1234, or forbids it. Choose one far from it, as with --port 8080"],
])("a refusal to listen on port %s gets advice that fits it", (PORT, advice) => {
  const NODE_OPTIONS = "--import ./test/support/forbid-ports.js";
  expect(command([], { PORT, NODE_OPTIONS })).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
});

test("a build tries again when Parcel crashes with an exit code, as on Windows, and then says so", () => {
  const crash = "if (process.argv[1].includes('parcel')) console.error('tried'), process.exit(3)";
  const env = { ...process.env, NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(crash)}` };
  const folder = join(tmpdir(), "pong-never-built");
  const { status, stderr } = spawnSync(process.execPath, ["scripts/build.js", folder], { env, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/(tried\s+){5}Parcel crashed 5 times.*exit code 3/)]);
});

test("no other site may read the server's answers until it is shared, by a flag or through a tunnel", async () => {
  const shared = await startGameServer({ TRUSTED_PROXIES: "1" });
  onTestFinished(() => shared.stop());
  const map = readdirSync("dist").find((name) => name.endsWith(".js.map"));
  const readers = async (address, headers = {}, method = "GET") => {
    const answer = await fetch(address, { method, headers: { Origin: "https://other.example", ...headers } });
    await answer.arrayBuffer();
    return ["access-control-allow-origin", "cross-origin-resource-policy"].map((name) => answer.headers.get(name));
  };
  for (const [path, method] of [[map], [""], ["healthz"], ["matchmake/create/pong", "OPTIONS"]]) {
    expect(await readers(server.url + path, {}, method), path).toEqual([null, "same-origin"]);
    expect(await readers(shared.url + path, {}, method), path).toEqual(["*", "cross-origin"]);
  }
  expect(await readers(server.url + map, { "X-Forwarded-For": "192.0.2.7" })).toEqual(["*", "cross-origin"]);
  const local = { Origin: "http://localhost:8000" };
  expect((await readers(server.url + map, local))[0]).toBe(null);
  expect((await readers(`${server.url}matchmake/create/pong`, local, "OPTIONS"))[0]).toBe(local.Origin);
});

test("only visible TypeScript files are published as sources", () => {
  const { folder } = copyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of [".DS_Store", ".hidden.ts", "notes.txt", "indexed.ts"])
    writeFileSync(join(folder, "examples", name), "");
  mkdirSync(join(folder, "examples/folder.ts"));
  const script = 'Object.keys(require("./scripts/macros.cjs").readSources()).join("\\n")';
  const { stdout } = spawnSync(process.execPath, ["-p", script], { cwd: folder, encoding: "utf8" });
  expect(stdout.split("\n").filter((path) => !(path in readSources()))).toEqual(["examples/indexed.ts", ""]);
});

test("a client that asks too often is refused, and its match goes on", async () => {
  const strict = await startGameServer({ ROOMS_PER_CLIENT: "1" });
  onTestFinished(() => strict.stop());
  const host = await joinAs(strict.url, { way: "invite", game: CLASSIC });
  const guest = await joinAs(strict.url, { way: "code", code: host.room.roomId });
  const guess = () => joinAs(strict.url, { way: "code", code: "NOPE" });
  for (let request = 2; request < 30; request++) await expect(guess()).rejects.toThrow(/No room has that code/);
  await expect(guess()).rejects.toThrow(/the limit is 30 a minute/);
  await expect.poll(() => guest.match.confirmed?.world.tick, { timeout: 15_000 }).toBeGreaterThan(60);
  await Promise.all([host.leave(), guest.leave()]);
});

test("it listens on loopback at 1234 unless told otherwise, and never offers a wildcard to share", () => {
  expect(readConfig([], {})).toMatchObject({ host: "127.0.0.1", port: 1234 });
  expect(readConfig(["--host", "--port", "80"], { PORT: "90" })).toMatchObject({ host: "", port: 80 });
  expect(hostsToShare("").join()).toMatch(/^(?!0\.0\.0\.0|::)./);
});

test.each([
  [{ HOST: "0.0.0.0" }, { host: "0.0.0.0" }],
  [{ HOST: "[::]" }, { host: "::" }],
  [{ HOST: hostname() }, { host: "127.0.0.1" }],
  [{ PUBLIC_ADDRESS: "https://pong.example.com/" }, { publicAddress: "pong.example.com" }],
  [{ PUBLIC_ADDRESS: "wss://[::1]:8081/one//" }, { publicAddress: "[::1]:8081/one" }],
])("a platform's %j is understood", (env, config) => {
  expect(readConfig([], env)).toMatchObject(config);
});

test("a client is one client from any port of its address, however a proxy writes it", async () => {
  const proxied = await startGameServer({ TRUSTED_PROXIES: "1", ROOMS_PER_CLIENT: "2" });
  onTestFinished(() => proxied.stop());
  const statuses = [];
  const forms = [
    "192.0.2.7:50001",
    "192.0.2.7",
    "[::ffff:192.0.2.7]:3",
    "[2001:db8::1]:1",
    "2001:db8::1",
    "[2001:db8::2]",
  ];
  const body = JSON.stringify({ version: PROTOCOL_VERSION, game: CLASSIC });
  for (const address of forms) {
    const headers = { "content-type": "application/json", "x-forwarded-for": address };
    statuses.push((await fetch(`${proxied.url}matchmake/create/court`, { method: "POST", headers, body })).status);
  }
  expect(statuses).toEqual([200, 200, 429, 200, 200, 429]);
});

test("a match goes on when the server's date is set back or on", async () => {
  const shifted = await startGameServer({}, [process.execPath, "--import", "./test/support/set-date.js", "lib/cli.js"]);
  const host = await joinAs(shifted.url, { way: "invite", game: CLASSIC });
  const guest = await joinAs(shifted.url, { way: "code", code: host.room.roomId });
  onTestFinished(() => Promise.all([host.leave(), guest.leave(), shifted.stop()]));
  for (const minutes of [0, 60, -1]) {
    shifted.child.send(minutes);
    const { tick } = guest.room.state;
    await expect.poll(() => guest.room.state.tick, { timeout: 15_000 }).toBeGreaterThan(tick + 60);
    expect(guest.room.state.tick).toBeLessThan(tick + 600);
  }
  expect(host.room.state.status).toBe("playing");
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
    "keep-alive": "timeout=620",
    "content-security-policy": expect.stringContaining("default-src 'self'"),
  });
  expect(await headersOf("service-worker.js")).toMatchObject({ "cache-control": "no-cache" });
  expect(await headersOf(script)).toMatchObject({
    "cache-control": expect.stringContaining("immutable"),
    "content-encoding": "gzip",
  });
  expect(await server.health()).toEqual({ status: "ok", rooms: 0, clients: 0 });
});

test("a chat app finds a title, a description and the whole address of a picture", async () => {
  const page = await (await fetch(server.url)).text();
  const [title, description, image] = ["title", "description", "image"].map((name) =>
    page.match(`property="og:${name}" content="([^"]+)"`).at(1),
  );
  expect([title, description.length > 40, image.startsWith(server.url)]).toEqual(["Pong", true, true]);
  expect((await fetch(image)).headers.get("content-type")).toBe("image/jpeg");
  for (const [prefix, address] of [
    ["/games/pong", `${server.url}games/pong/`],
    ['/"><script>', ""],
  ]) {
    const proxied = await fetch(server.url, { headers: { "X-Forwarded-Prefix": prefix } });
    expect(await proxied.text()).toContain(`content="${address}preview.jpg"`);
  }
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
  const host = await joinAs(doomed.url, { way: "invite", game: CLASSIC });
  expect(await doomed.stop()).toBe(0);
  expect(await host.ended).toContain("shutting down");
});

test("export names a faulty file or a folder that is in use, and writes nothing", () => {
  const folder = mkdtempSync(join(tmpdir(), "pong-export-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const gravity = readFileSync("examples/gravity.ts", "utf8");
  const files = {
    "syntax.ts": "export default {",
    "fault.ts": gravity.replace('["Velocity"]', "[]"),
    "other.json": "{}",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const errors = [...Object.keys(files), "none.ts"].map((name) =>
    command(["export", join(folder, name), join(folder, "site")]),
  );
  expect([...errors, command(["export", "examples/gravity.ts", folder]), command(["export"])]).toMatchObject(
    [
      /syntax.ts: Line 1/,
      /gravity was switched off.*without declaring/,
      /other.json: .*game/,
      /no such file/,
      /is not empty/,
      /Usage/,
    ].map((pattern) => ({ status: 1, stderr: expect.stringMatching(pattern) })),
  );
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
});
