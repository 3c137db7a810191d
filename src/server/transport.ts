import type { IncomingMessage } from "node:http";
import { CloseCode, Protocol } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { WebSocket } from "ws";
import { Message } from "../online/protocol";
import { MAX_MESSAGE_BYTES } from "./limits";

// Colyseus reads this global when a player returns, and Node has it only from version 22.
Object.assign(globalThis, { WebSocket: globalThis.WebSocket ?? WebSocket });

type Socket = Parameters<WebSocketTransport["onConnection"]>[0];

/** Lets through only the few frames that our client sends, so that no decoder sees anything else. */
export class StrictTransport extends WebSocketTransport {
  constructor() {
    // A player whose line has gone dead is noticed in about four seconds.
    super({ noServer: true, maxPayload: MAX_MESSAGE_BYTES, pingInterval: 1000, pingMaxRetries: 3 });
  }

  protected override async onConnection(socket: Socket, request: IncomingMessage): Promise<void> {
    const emit = socket.emit.bind(socket);
    socket.emit = (type: string, ...args: unknown[]): boolean => {
      // The socket has closed itself with the right code; there is nothing for an operator to act on.
      if (type === "error") return false;
      if (type !== "message" || isWellFormed(args[0] as Buffer)) return emit(type, ...args);
      socket.close(CloseCode.WITH_ERROR, "Malformed message.");
      return false;
    };
    if (/^\/[\w-]+\/\w+\?/.test(request.url ?? "")) await super.onConnection(socket, request);
    else socket.close(CloseCode.WITH_ERROR, "No such room.");
  }
}

function isWellFormed(frame: Buffer): boolean {
  const [kind, first] = frame;
  /** Colyseus's mark for "set field 0", which is the command. */
  const setsCommand = 0x80;
  if (kind === Protocol.ROOM_INPUT_RELIABLE) return frame.length === 1 || (frame.length === 4 && first === setsCommand);
  if (kind === Protocol.ROOM_DATA) return frame.length === 2 && first === Message.ready;
  return frame.length === 1 && [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM, Protocol.PING].some((each) => each === kind);
}
