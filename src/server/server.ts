import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { LocalDriver, LocalPresence, matchMaker, Server } from "@colyseus/core";
import express from "express";
import { ROOM_NAME } from "../match/formats/protocol";
import { hostsToShare, withPort } from "./addresses";
import type { Config } from "./config";
import { LocalDirectory } from "./directory";
import { matchmaking } from "./matchmaking";
import { allowOtherSites } from "./other-sites";
import { PongRoom } from "./pong-room";
import { RedisDirectory } from "./redis-directory";
import { RoomQuota } from "./room-quota";
import { Rooms } from "./rooms";
import { site } from "./site";
import { StrictTransport } from "./transport";

/** Longer than any common balancer keeps a connection, or it would send a request down one that is closing. */
const KEEP_ALIVE_MS = 620_000;

export interface RunningServer {
  readonly port: number;
  /** Tells the players, closes their rooms, and stops listening. */
  stop(): Promise<void>;
}

/** Serves the game in `siteFolder` and hosts matches, on one port. Colyseus allows one of these in a process. */
export async function startServer(config: Config, siteFolder: string): Promise<RunningServer> {
  let isOpen = false;
  const directory = config.redisUrl ? await RedisDirectory.connect(config.redisUrl) : new LocalDirectory();
  // In production mode Express keeps stack traces out of its error pages.
  const app = express().set("env", "production").set("trust proxy", config.trustedProxies).disable("x-powered-by");
  app.use(allowOtherSites(config));
  app.get("/healthz", (_request, response) => {
    // Not 503 while Redis is away: a supervisor would restart the process, and end the matches that it still holds.
    response.status(isOpen ? 200 : 503).set("Cache-Control", "no-store");
    response.json({
      status: !isOpen ? "unavailable" : directory.isUp ? "ok" : "degraded",
      ...(!directory.isUp && { redis: "down" }),
      rooms: matchMaker.stats.local.roomCount,
      clients: matchMaker.stats.local.ccu,
    });
  });
  app.use("/matchmake", (_request, response, next) => (isOpen ? next() : response.sendStatus(503)));
  app.use(site(siteFolder, config.redisUrl !== undefined, config.publicAddress));

  // With no host, Node listens on IPv6 and IPv4, or on whichever the machine has.
  const http = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, app).listen(config.port, config.host || undefined);
  await once(http, "listening");
  const { port } = http.address() as AddressInfo;
  const publicAddress = config.redisUrl && (config.publicAddress ?? withPort(hostsToShare(config.host)[0], port));
  const rooms = new Rooms(directory, new RoomQuota(config.roomsPerClient), publicAddress);
  app.use("/matchmake", matchmaking(rooms, config.roomsPerClient));

  const colyseus = new Server({
    presence: new LocalPresence(),
    driver: new LocalDriver(),
    transport: new StrictTransport().attachToServer(http),
    gracefullyShutdown: false,
    greet: false,
    logger: { ...console, info: (): void => {} },
  });
  colyseus.define(ROOM_NAME, PongRoom);
  await matchMaker.accept();
  isOpen = true;

  return {
    port,
    async stop(): Promise<void> {
      isOpen = false;
      await colyseus.gracefullyShutdown(false);
      directory.close();
      const closed = once(http.close(), "close");
      http.closeAllConnections();
      await closed;
    },
  };
}
