import { ServerError } from "@colyseus/core";
import express, { type NextFunction, type Request, type Response, Router } from "express";
import { ipKeyGenerator, MemoryStore, rateLimit } from "express-rate-limit";
import * as v from "valibot";
import { GAME } from "../match/formats/game-schema";
import { checkForOnline } from "../match/formats/online-game";
import {
  GAME_ROOM_NAME,
  MAX_ROOM_GAME_BYTES,
  PROTOCOL_VERSION,
  ROOM_NAME,
  RULE_SETS,
  SEEKER,
  type Ticket,
} from "../match/formats/protocol";
import { MAX_REQUEST_BYTES, REQUESTS_PER_ROOM } from "./limits";
import { newSecret } from "./listing";
import type { Rooms } from "./rooms";

const MINUTE_MS = 60_000;
const REQUEST = v.object({ rules: v.optional(v.picklist(RULE_SETS), "versus"), game: v.optional(GAME) });

/** The route that gives out tickets. Colyseus's own has no limit on a request's size, and takes a client's word for its address. */
export function matchmaking(rooms: Rooms, roomsPerClient: number): Router {
  const limit = roomsPerClient * REQUESTS_PER_ROOM;
  const message = { code: 429, error: `Too many requests: the limit is ${limit} a minute. Wait, and try again.` };
  // By a timer, since the store goes by the date, which can be set.
  const store = new MemoryStore();
  setInterval(() => store.resetAll(), MINUTE_MS).unref();
  return Router()
    .use(answerPreflight, rateLimit({ windowMs: MINUTE_MS, limit, message, store, keyGenerator: clientOf }))
    .use(`/create/${GAME_ROOM_NAME}`, express.json({ limit: MAX_ROOM_GAME_BYTES + MAX_REQUEST_BYTES }))
    .post("/:method/:name", express.json({ limit: MAX_REQUEST_BYTES }), async (request, response) => {
      response.json(
        await ticketFor(rooms, request.params.method, request.params.name, request.body, clientOf(request)),
      );
    })
    .use(refuse);
}

/** An address, or for IPv6 the block that one household gets. Some proxies add the port. */
function clientOf(request: Request): string {
  return ipKeyGenerator((request.ip ?? "").replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2"));
}

async function ticketFor(rooms: Rooms, method: string, name: string, body: unknown, owner: string): Promise<Ticket> {
  const version = Number(Object(body).version) || 0;
  if (version !== PROTOCOL_VERSION) {
    const versions = `This game speaks version ${version} of the protocol, and the server version ${PROTOCOL_VERSION}.`;
    throw new ServerError(426, `${versions} Reload the page to update.`);
  }
  const parsed = v.safeParse(REQUEST, body);
  if (!parsed.success) throw new ServerError(400, `Malformed request: ${parsed.issues[0].message}.`);
  const { game, rules } = parsed.output;
  const key = newSecret();
  if (method === "joinById") return { ...(await rooms.find(name)), key };
  if (name === GAME_ROOM_NAME && method === "create") {
    if (!game) throw new ServerError(400, "Malformed request: it has no game.");
    try {
      checkForOnline(game);
    } catch (error) {
      throw new ServerError(400, (error as Error).message);
    }
    return { ...(await rooms.create({ game }, owner)), key };
  }
  if (name === ROOM_NAME && method === "joinOrCreate")
    return { ...(await rooms.seek(rules, owner)), key: SEEKER + key };
  throw new ServerError(400, "Malformed request: no such method or room type.");
}

/** A static copy of the game may be hosted anywhere. There are no cookies or accounts to protect. */
function answerPreflight(request: Request, response: Response, next: NextFunction): void {
  response.set({ "Access-Control-Allow-Headers": "Content-Type", "Cache-Control": "no-store" });
  if (request.method === "OPTIONS") response.sendStatus(204);
  else next();
}

type Failure = Error & { code?: number; status?: number; limit?: number };

function refuse(error: Failure, _request: Request, response: Response, _next: NextFunction): void {
  const [status, message] = explain(error);
  response.status(status).json({ code: status, error: message });
}

function explain({ code, status, limit, message }: Failure): [number, string] {
  if (status === 413) return [413, `The request is over ${limit} bytes.`];
  if (status) return [400, "Malformed request."];
  if (code && code >= 400 && code < 500) return [code, message];
  console.error(message);
  return [503, "The server can’t start or find a room just now. Matches in play go on. Try again in a moment."];
}
