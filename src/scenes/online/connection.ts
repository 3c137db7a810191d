import { Client, type Room } from "@colyseus/sdk";
import type { Game } from "../../catalog/games";
import {
  Closed,
  GAME_ROOM_NAME,
  Message,
  PREVIEWER,
  PROTOCOL_VERSION,
  ROOM_NAME,
  type RoomState,
  type RuleSet,
  type Ticket,
} from "../../match/formats/protocol";

export type PongRoom = Room<unknown, RoomState>;
export type Entry =
  { way: "invite"; game: Game } | { way: "quick"; rules: RuleSet } | { way: "code"; code: string; typed?: boolean };

/** For one request, or one try at connecting. */
const TIMEOUT_MS = 4000;

export const UNREACHABLE = "The game server can’t be reached. Check your connection, and try again.";

/** The server's own no, in words for the player. Any other error never got that far. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly code: number,
  ) {
    super(message);
  }
}

export async function fetchTicket(server: string, entry: Entry): Promise<Ticket> {
  const paths = { invite: `create/${GAME_ROOM_NAME}`, quick: `joinOrCreate/${ROOM_NAME}` };
  const path = entry.way === "code" ? `joinById/${entry.code}` : paths[entry.way];
  const response = await fetch(`${server.replace(/^ws/, "http").replace(/\/?$/, "/")}matchmake/${path}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...entry, version: PROTOCOL_VERSION }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (
    response.status === 401 ||
    response.status === 403 ||
    (response.redirected && !/json/.test(response.headers.get("content-type") ?? ""))
  )
    throw new Refusal("This site wants you to sign in. Reload the page.", 401);
  const answer = await response.json();
  if (!response.ok) throw new Refusal(answer.error ?? UNREACHABLE, response.status);
  return answer;
}

/** One connection to a room. It is never reopened: a new one takes its place. */
export function connect(server: string, { roomId, secret, key, publicAddress }: Ticket): Promise<PongRoom> {
  const client = new KeepingClient(server);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => fail(new Error(UNREACHABLE)), TIMEOUT_MS);
    const fail = (error: Error & { code?: number }): void => {
      const isRefusal = error.code === Closed.refused || error.code === Closed.seekAgain;
      if (client.room) hangUp(client.room);
      reject(isRefusal ? new Refusal(error.message, error.code ?? 0) : error);
    };
    client
      .consumeSeatReservation({ name: ROOM_NAME, roomId, processId: secret, sessionId: key, publicAddress })
      .then((room) => resolve(room as PongRoom), fail)
      .finally(() => clearTimeout(timer));
  });
}

/** The room's game, over a connection that takes no seat. */
export async function fetchGame(server: string, ticket: Ticket): Promise<Game> {
  const room = await connect(server, { ...ticket, key: PREVIEWER + ticket.key });
  return new Promise<Game>((resolve, reject) => {
    room.onMessage<string>(Message.game, (json) => resolve(JSON.parse(json)));
    room.onLeave(() => reject(new Error(UNREACHABLE)));
  }).finally(() => hangUp(room));
}

/** Closes a connection without giving up its seat, and hears no more from it. */
export function hangUp(room: PongRoom): void {
  room.removeAllListeners();
  room.connection.events.onmessage = undefined;
  room.connection.close();
}

/** Colyseus hands a room over only once it is joined, and one that never is must be closed too. */
class KeepingClient extends Client {
  room: PongRoom | undefined;

  protected override createRoom<State>(name: string): Room<unknown, State> {
    const room = super.createRoom<State>(name);
    room.reconnection.enabled = false;
    this.room = room as Room as PongRoom;
    return room;
  }
}
