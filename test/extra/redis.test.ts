import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { joinAs } from "../support/client";
import { startGameServer } from "../support/game-server";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startRedis() {
  const port = await freePort();
  const redis = spawn("redis-server", ["--port", String(port), "--bind", "127.0.0.1", "--save", ""]);
  onTestFinished(() => void redis.kill());
  await new Promise((resolve, reject) => {
    redis.stdout.on("data", (chunk) => /Ready to accept/.test(chunk) && resolve(undefined));
    redis.on("error", () => reject(new Error("This needs redis-server, from Debian's package of that name.")));
  });
  return `redis://127.0.0.1:${port}`;
}

test("players who enter by different processes meet, and one process stops without the other's matches", async () => {
  const REDIS_URL = await startRedis();
  const [first, second] = [await startGameServer({ REDIS_URL }), await startGameServer({ REDIS_URL })];
  onTestFinished(() => Promise.all([first.stop(), second.stop()]));

  const seekers = [
    await joinAs(first.url, { way: "quick", rules: "versus" }),
    await joinAs(second.url, { way: "quick", rules: "versus" }),
  ];
  const host = await joinAs(second.url, { way: "invite", rules: "arcade" });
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
  expect(await Promise.all(seekers.map(({ closed }) => closed))).toEqual([4001, 4001]);
  const { tick } = guest.match.confirmed.world;
  await vi.waitFor(() => expect(guest.match.confirmed.world.tick).toBeGreaterThan(tick + 240), 10_000);
  const latecomer = await joinAs(second.url, { way: "quick", rules: "versus" });
  expect(latecomer.room.roomId).not.toBe(seekers[0].room.roomId);
  await Promise.all([host, guest, latecomer].map((client) => client.leave()));
});

test("a Redis that does not answer is named at the start", async () => {
  const port = await freePort();
  await expect(startGameServer({ REDIS_URL: `redis://127.0.0.1:${port}` })).rejects.toThrow(
    `Redis at 127.0.0.1:${port} does not answer`,
  );
});
