import { Client, CloseCode } from "@colyseus/sdk";
import type { PongRoom } from "./online-match";
import { CLOSED_IDLE, type JoinOptions, PROTOCOL_VERSION, RETURN_SECONDS, ROOM_NAME, type RuleSet } from "./protocol";

export type Entry =
  { way: "invite" | "quick"; rules: RuleSet } | { way: "code"; code: string } | { way: "return"; token: string };

const PATIENCE_MS = 8000;
const RETRY_MS = 1000;

/** Gets into a room. Rejects with a message for the player. */
export async function enterRoom(server: string, entry: Entry): Promise<PongRoom> {
  const fetchFn = (address: string | URL | Request, init?: RequestInit): Promise<Response> =>
    fetch(address, { ...init, credentials: "omit", signal: AbortSignal.timeout(PATIENCE_MS) });
  try {
    const room = await knock(new Client(server, { fetchFn }), entry);
    // Steadily, for as long as the server keeps the seat.
    Object.assign(room.reconnection, { minUptime: 0, maxDelay: RETRY_MS, maxRetries: RETURN_SECONDS + 3 });
    return room;
  } catch (error) {
    // Our server's refusals are written for players. Anything else never got that far.
    const { code, message } = error as { code?: number; message: string };
    const isRefusal = [400, 409, 410, 426, 429].includes(code ?? 0);
    throw new Error(isRefusal ? message : "The game server can’t be reached. Check your connection, and try again.");
  }
}

function knock(client: Client, entry: Entry): Promise<PongRoom> {
  const options: JoinOptions = { version: PROTOCOL_VERSION };
  if (entry.way === "return") return client.reconnect(entry.token);
  if (entry.way === "code") return client.joinById(entry.code, options);
  return client[entry.way === "invite" ? "create" : "joinOrCreate"](ROOM_NAME, { ...options, rules: entry.rules });
}

export function whyClosed(code: number): string {
  if (code === CloseCode.SERVER_SHUTDOWN) return "The server is shutting down, so the match has ended.";
  if (code === CLOSED_IDLE) return "The room was closed, because nobody was playing.";
  return "The connection to the server was lost.";
}
