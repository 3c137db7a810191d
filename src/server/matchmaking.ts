import { ErrorCode, matchMaker, ServerError } from "@colyseus/core";
import express, { type NextFunction, type Request, type Response, Router } from "express";
import { ipKeyGenerator, rateLimit } from "express-rate-limit";
import * as v from "valibot";
import { PROTOCOL_VERSION, ROOM_NAME, RULE_SETS } from "../online/protocol";
import { MAX_REQUEST_BYTES, REQUESTS_PER_ROOM } from "./limits";

const REQUEST = v.object({
  version: v.optional(v.number()),
  rules: v.optional(v.picklist(RULE_SETS), "versus"),
  reconnectionToken: v.optional(v.string()),
});

/**
 * The route that Colyseus's client calls, in front of Colyseus's matchmaker. Its own route has no
 * limit on a request's size, and takes the client's word for its address.
 */
export function matchmaking(roomsPerClient: number): Router {
  const limit = roomsPerClient * REQUESTS_PER_ROOM;
  const message = { code: 429, error: `Too many requests: the limit is ${limit} a minute. Wait, and try again.` };
  return Router()
    .use(allowOtherSites, rateLimit({ windowMs: 60_000, limit, message, keyGenerator: clientOf }))
    .post("/:method/:name", express.json({ limit: MAX_REQUEST_BYTES }), async (request, response) => {
      response.json(await reserveSeat(request.params.method, request.params.name, request.body, clientOf(request)));
    })
    .use(refuse);
}

/** An address, or for IPv6 the block that one household gets. */
function clientOf(request: Request): string {
  return ipKeyGenerator(request.ip ?? "");
}

function reserveSeat(method: string, name: string, body: unknown, owner: string): Promise<unknown> {
  const parsed = v.safeParse(REQUEST, body);
  if (!parsed.success) throw new ServerError(400, `Malformed request: ${parsed.issues[0].message}.`);
  const { version, rules, reconnectionToken } = parsed.output;
  if (method === "reconnect") return matchMaker.reconnect(name, { reconnectionToken });
  if (version !== PROTOCOL_VERSION) {
    throw new ServerError(
      426,
      `This game speaks version ${version} of the protocol, and the server version ${PROTOCOL_VERSION}. Reload the page to update.`,
    );
  }
  if (method === "joinById") return matchMaker.joinById(name);
  if (name === ROOM_NAME && method === "create") return matchMaker.create(name, { rules, owner, isPrivate: true });
  if (name === ROOM_NAME && method === "joinOrCreate")
    return matchMaker.joinOrCreate(name, { rules, owner, isPrivate: false });
  throw new ServerError(400, "Malformed request: no such method or room type.");
}

/** A static copy of the game may be hosted anywhere. There are no cookies or accounts to protect. */
function allowOtherSites(request: Request, response: Response, next: NextFunction): void {
  response.set({
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Headers": "Content-Type",
    "Cache-Control": "no-store",
  });
  if (request.method === "OPTIONS") response.sendStatus(204);
  else next();
}

function refuse(
  error: Error & { code?: number; status?: number },
  _request: Request,
  response: Response,
  _next: NextFunction,
): void {
  const [status, message] = explain(error);
  response.status(status).json({ code: status, error: message });
}

function explain({ code, status, message }: Error & { code?: number; status?: number }): [number, string] {
  if (status === 413) return [413, `The request is over ${MAX_REQUEST_BYTES} bytes.`];
  if (status) return [400, "Malformed request."];
  if (code && code >= 400 && code < 500) return [code, message];
  // Colyseus gives full and unknown rooms the same code.
  if (/is locked|is already full/.test(message))
    return [409, "That room is full: it has two players, and all the spectators that it can take."];
  if (code === ErrorCode.MATCHMAKE_INVALID_ROOM_ID || code === ErrorCode.MATCHMAKE_EXPIRED) {
    return [410, "No room has that code. It may be mistyped, or the match may have ended."];
  }
  console.error(message);
  return [503, "The server could not seat you. Try again."];
}
