import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { createServer as createTlsServer } from "node:tls";
import { expect, onTestFinished, test, vi } from "vitest";
import { bundleGuest } from "../../scripts/macros.cjs";
import { ARCADE, CLASSIC, newGame } from "../../src/catalog/games";
import { startSandbox } from "../../src/sandbox/compile";
import { fetchTicket } from "../../src/scenes/online/connection";
import { joinAs } from "../support/client";
import { freePort } from "../support/free-port";
import { startGameServer } from "../support/game-server";
import { startRedis } from "../support/redis";
import { until } from "../support/rooms";

async function twoProcesses() {
  const redis = await startRedis();
  const [first, second] = await Promise.all([1, 2].map(() => startGameServer({ REDIS_URL: redis.url })));
  onTestFinished(() => Promise.all([first.stop(), second.stop()]));
  return { redis, first, second };
}

async function join(server, entry) {
  const client = await joinAs(server.url, entry);
  onTestFinished(() => client.leave());
  return client;
}

const QUICK = { way: "quick", rules: "versus" };
const INVITE = { way: "invite", game: CLASSIC };

test("players who enter by different processes meet, and one process stops without the other's matches", async () => {
  const { first, second } = await twoProcesses();
  const seekers = [
    await joinAs(first.url, { way: "quick", rules: "versus" }),
    await joinAs(second.url, { way: "quick", rules: "versus" }),
  ];
  const host = await joinAs(second.url, { way: "invite", game: ARCADE });
  const guest = await joinAs(first.url, { way: "code", code: host.room.roomId });
  expect(seekers[1].room.roomId).toBe(seekers[0].room.roomId);
  await vi.waitFor(
    () => expect([...seekers, host, guest].every(({ match }) => match.confirmed?.world.tick > 60)).toBe(true),
    10_000,
  );
  expect([await first.health(), await second.health()]).toMatchObject([
    { rooms: 1, clients: 2 },
    { rooms: 1, clients: 2 },
  ]);

  expect(await first.stop()).toBe(0);
  for (const { ended } of seekers) expect(await ended).toContain("shutting down");
  const { tick } = guest.match.confirmed.world;
  await vi.waitFor(() => expect(guest.match.confirmed.world.tick).toBeGreaterThan(tick + 240), 10_000);
  const latecomer = await joinAs(second.url, { way: "quick", rules: "versus" });
  expect(latecomer.room.roomId).not.toBe(seekers[0].room.roomId);
  await Promise.all([host, guest, latecomer].map((client) => client.leave()));
});

test("a game with code is played by players who enter by different processes", async () => {
  await startSandbox(bundleGuest());
  const { first, second } = await twoProcesses();
  const game = newGame({ minigame: "lasers", code: [readFileSync("src/catalog/minigames/lasers.ts", "utf8")] });
  const host = await join(first, { way: "invite", game });
  const guest = await join(second, { way: "code", code: host.room.roomId });
  const hashes = ({ match }) => match.confirmed?.recording.hashes.slice(0, 4);
  await until(() => expect([hashes(host)?.length, hashes(guest)]).toEqual([4, hashes(host)]));
  expect([guest.approved, guest.room.state.status]).toEqual([[game], "playing"]);
});

test("a Redis that does not answer is named at the start", async () => {
  const port = await freePort();
  await expect(startGameServer({ REDIS_URL: `redis://127.0.0.1:${port}` })).rejects.toThrow(
    `Redis at 127.0.0.1:${port} does not answer`,
  );
});

test("a wrong or missing password is named at the start", async () => {
  const { port } = await startRedis("--requirepass", "right");
  for (const user of [":wrong@", ""])
    await expect(startGameServer({ REDIS_URL: `redis://${user}127.0.0.1:${port}` })).rejects.toThrow(
      "wants another user or password",
    );
});

test("a database that Redis lacks is refused, and one that it has is used", async () => {
  const { url } = await startRedis();
  await expect(startGameServer({ REDIS_URL: `${url}/99` })).rejects.toThrow("has no database 99");
  await expect(startGameServer({ REDIS_URL: `${url}/pong` })).rejects.toThrow("a database's number");
  const server = await startGameServer({ REDIS_URL: `${url}/3` });
  onTestFinished(() => server.stop());
  expect(await server.health()).toMatchObject({ status: "ok" });
});

/** A front on loopback, which passes each connection to the port that `route` names. */
async function startFront(create, route) {
  const front = create((socket) => {
    const back = connect(route(socket), "127.0.0.1");
    for (const end of [socket, back]) end.on("error", () => {}).on("close", () => [socket.destroy(), back.destroy()]);
    socket.pipe(back).pipe(socket);
  }).listen(0, "127.0.0.1");
  await once(front, "listening");
  onTestFinished(() => void front.close());
  return front.address().port;
}

async function serve(env) {
  const server = await startGameServer(env);
  onTestFinished(() => server.stop());
  return server;
}

test("after a failover, the server finds the new primary", async () => {
  const [old, next] = [await startRedis(), await startRedis()];
  let primary = old;
  const server = await serve({ REDIS_URL: `redis://127.0.0.1:${await startFront(createServer, () => primary.port)}` });
  old.ask("replicaof", "127.0.0.1", String(next.port));
  await until(async () => expect(await server.health()).toMatchObject({ status: "degraded" }));
  primary = next;
  await until(async () => expect(await server.health()).toMatchObject({ status: "ok" }));
  expect(String(next.ask("keys", `*${(await join(server, INVITE)).room.roomId}`))).toContain("pong-ecs:");
});

test("a Redis that is full is degraded, and says why, until it has room", async () => {
  const redis = await startRedis("--maxmemory", "1");
  const server = await serve({ REDIS_URL: redis.url });
  expect([(await server.health()).status, server.output()]).toEqual(["degraded", expect.stringContaining("OOM")]);
  redis.ask("config", "set", "maxmemory", "0");
  await until(async () => expect(await server.health()).toMatchObject({ status: "ok" }));
});

test("rediss:// passes a front that routes by name", async () => {
  const [redis, folder, nowhere] = [await startRedis(), mkdtempSync(`${tmpdir()}/pong-tls-`), await freePort()];
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key -out cert";
  execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "ignore" });
  const keys = { key: readFileSync(`${folder}/key`), cert: readFileSync(`${folder}/cert`) };
  const port = await startFront(
    (accept) => createTlsServer(keys, accept),
    ({ servername }) => (servername === "localhost" ? redis.port : nowhere),
  );
  const server = await serve({ REDIS_URL: `rediss://localhost:${port}`, NODE_EXTRA_CA_CERTS: `${folder}/cert` });
  expect(await server.health()).toMatchObject({ status: "ok" });
});

test.each(["stopped", "hung"])(
  "with Redis %s, matches play on and new ones wait; then all is found again",
  async (how) => {
    const { redis, first, second } = await twoProcesses();
    const [host, leaver, seeker] = [await join(first, INVITE), await join(first, INVITE), await join(first, QUICK)];
    const guest = await join(second, { way: "code", code: host.room.roomId });
    await (how === "stopped" ? redis.stop() : redis.signal("SIGSTOP"));
    leaver.leave();
    await until(async () =>
      expect(await first.health()).toMatchObject({ status: "degraded", redis: "down", rooms: 2 }),
    );
    for (const entry of [QUICK, INVITE]) await expect(join(second, entry)).rejects.toThrow("Matches in play go on");
    guest.line.suspend();
    await guest.line.open();
    await until(() => expect(guest.match.confirmed?.world.tick).toBeGreaterThan(500));

    await (how === "stopped" ? redis.start() : redis.signal("SIGCONT"));
    await until(async () =>
      expect([await first.health(), await second.health()]).toMatchObject([{ status: "ok" }, { status: "ok" }]),
    );
    const other = await join(second, QUICK);
    await until(() => expect(other.room.roomId).toBe(seeker.room.roomId));
    await until(() => fetchTicket(second.url, { way: "code", code: host.room.roomId }));
  },
);

test("a process that is killed leaves no seeker stranded", async () => {
  const { first, second } = await twoProcesses();
  await join(first, QUICK);
  first.child.kill("SIGKILL");
  const [one, other] = await Promise.all([join(second, QUICK), join(second, QUICK)]);
  await until(() => expect([one, other].map(({ room }) => room.state.status)).toEqual(["playing", "playing"]));
});
