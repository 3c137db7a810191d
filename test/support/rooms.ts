import { matchMaker } from "@colyseus/core";
import { afterAll, afterEach, beforeAll, expect, vi } from "vitest";
import { CLASSIC } from "../../src/catalog/games";
import type { Ticket } from "../../src/match/formats/protocol";
import { localRoom } from "../../src/server/pong-room";
import { startServer } from "../../src/server/server";
import { joinAs } from "./client";

export const until = (check: () => void, timeout = 15_000) => vi.waitFor(check, { timeout, interval: 20 });

/** Moves a room's clock on, in place of waiting. */
export function skip(code: string, seconds: number) {
  localRoom(code).clock.elapsedTime += 1000 * seconds;
}

/** A server in the test's own process, so that a test can look into its rooms. Clients leave after each test. */
export function useServer(roomsPerClient = 20) {
  let running: Awaited<ReturnType<typeof startServer>>;
  const clients: Awaited<ReturnType<typeof joinAs>>[] = [];
  const server = {
    url: "",
    port: 0,
    async join(entry: Parameters<typeof joinAs>[1], url = server.url, ticket?: Ticket) {
      const client = await joinAs(url, entry, ticket);
      clients.push(client);
      return client;
    },
    async pair(game = CLASSIC, guestUrl = server.url) {
      const host = await server.join({ way: "invite", game });
      const code = host.room.roomId;
      const guest = await server.join({ way: "code", code }, guestUrl);
      await until(() => expect([host, guest].map(({ room }) => room.state.status)).toEqual(["playing", "playing"]));
      return { host, guest, code, room: localRoom(code) };
    },
  };
  beforeAll(async () => {
    running = await startServer({ port: 0, host: "127.0.0.1", trustedProxies: 0, roomsPerClient }, "dist");
    Object.assign(server, { port: running.port, url: `http://127.0.0.1:${running.port}/` });
  });
  afterEach(async () => {
    for (const client of clients.splice(0)) client.leave();
    await Promise.all(matchMaker.disconnectAll());
  });
  afterAll(() => running.stop());
  return server;
}
