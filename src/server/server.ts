import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { matchMaker, Server, type ServerOptions } from "@colyseus/core";
import express from "express";
import { ROOM_NAME } from "../online/protocol";
import { hostsToShare, withPort } from "./addresses";
import type { Config } from "./config";
import { matchmaking } from "./matchmaking";
import { PongRoom, type RoomOptions } from "./pong-room";
import { RoomQuota } from "./room-quota";
import { site } from "./site";
import { StrictTransport } from "./transport";

const REDIS_PATIENCE_MS = 3000;

export interface RunningServer {
  readonly port: number;
  /** Tells the players, closes their rooms, and stops listening. */
  stop(): Promise<void>;
}

/** Serves the game in `siteFolder` and hosts matches, on one port. Colyseus allows one of these in a process. */
export async function startServer(config: Config, siteFolder: string): Promise<RunningServer> {
  let isOpen = false;
  // In production mode Express keeps stack traces out of its error pages.
  const app = express().set("env", "production").set("trust proxy", config.trustedProxies).disable("x-powered-by");
  app.get("/healthz", (_request, response) => {
    response.status(isOpen ? 200 : 503).set("Cache-Control", "no-store");
    response.json({
      status: isOpen ? "ok" : "unavailable",
      rooms: matchMaker.stats.local.roomCount,
      clients: matchMaker.stats.local.ccu,
    });
  });
  app.use("/matchmake", (_request, response, next) => (isOpen ? next() : response.sendStatus(503)));
  app.use("/matchmake", matchmaking(config.roomsPerClient));
  app.use(site(siteFolder, config.redisUrl !== undefined));

  const http = createServer(app).listen(config.port, config.host);
  await once(http, "listening");
  const { port } = http.address() as AddressInfo;
  const colyseus = new Server({
    ...(config.redisUrl && {
      ...(await connectRedis(config.redisUrl)),
      publicAddress: config.publicAddress ?? withPort(hostsToShare(config.host)[0], port),
    }),
    transport: new StrictTransport().attachToServer(http),
    // A room lives on the process that was asked for it, which is the one that counts its owner's rooms.
    selectProcessIdToCreateRoom: async (): Promise<string> => matchMaker.processId,
    gracefullyShutdown: false,
    greet: false,
    logger: { ...console, info: (): void => {} },
  });
  colyseus
    .define(ROOM_NAME, PongRoom, { quota: new RoomQuota(config.roomsPerClient) } as RoomOptions)
    .filterBy(["rules"]);
  await matchMaker.accept();
  isOpen = true;

  return {
    port,
    async stop(): Promise<void> {
      isOpen = false;
      await colyseus.gracefullyShutdown(false);
      const closed = once(http.close(), "close");
      http.closeAllConnections();
      await closed;
    },
  };
}

async function connectRedis(url: string): Promise<Pick<ServerOptions, "presence" | "driver">> {
  const [{ RedisPresence }, { RedisDriver }] = await Promise.all([
    import("@colyseus/redis-presence"),
    import("@colyseus/redis-driver"),
  ]);
  const presence = new RedisPresence(url);
  // The Redis client retries in silence for a long time, and a wrong address should be known at once.
  const answer = await Promise.race([
    presence.exists("pong-ecs").catch(() => undefined),
    setTimeout(REDIS_PATIENCE_MS),
  ]);
  if (answer === undefined) throw new Error(`Redis at ${new URL(url).host} does not answer. Check REDIS_URL.`);
  return { presence, driver: new RedisDriver(url) };
}
