import type { IncomingMessage } from "node:http";
import { CloseCode, matchMaker, Protocol } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { Closed, Message, NO_SUCH_ROOM, REPORT } from "../match/formats/protocol";
import { MAX_MESSAGE_BYTES } from "./limits";
import { newSecret } from "./listing";
import { localRoom } from "./pong-room";

type Socket = Parameters<WebSocketTransport["onConnection"]>[0];

/** Lets through only the few frames that our client sends, so that no decoder sees anything else. */
export class StrictTransport extends WebSocketTransport {
  constructor() {
    // A player whose line has gone dead is noticed in about three seconds.
    super({ noServer: true, maxPayload: MAX_MESSAGE_BYTES, pingInterval: 500, pingMaxRetries: 5 });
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
    const [, secret, code, key] = request.url?.match(/^\/(\w+)\/([A-Z0-9]+)\?sessionId=([\w-]{1,40})$/) ?? [];
    const room = localRoom(code);
    if (!room || room.options.listing.pass.secret !== secret) return socket.close(Closed.refused, NO_SUCH_ROOM);
    const refusal = room.refusalOf(key);
    if (refusal) return socket.close(...refusal);
    // The seat is reserved only now, so that nobody can hold one without connecting.
    const sessionId = newSecret();
    if (!(await matchMaker.remoteRoomCall(code, "_reserveSeat", [sessionId, { key }])))
      return socket.close(Closed.refused, NO_SUCH_ROOM);
    request.url = `/${secret}/${code}?sessionId=${sessionId}`;
    await super.onConnection(socket, request);
  }
}

function isWellFormed(frame: Buffer): boolean {
  const [kind, first] = frame;
  /** Colyseus's mark for "set field 0", which is the command. */
  const setsCommand = 0x80;
  if (kind === Protocol.ROOM_INPUT_RELIABLE) return frame.length === 1 || (frame.length === 4 && first === setsCommand);
  /** MessagePack's mark for a short string, to which it adds the length. */
  const shortString = 0xa0;
  if (kind === Protocol.ROOM_DATA && first === Message.report)
    return frame[2] === shortString + frame.length - 3 && REPORT.test(frame.toString("latin1", 3));
  if (kind === Protocol.ROOM_DATA)
    return frame.length === 2 && [Message.ready, Message.seat, Message.resend].some((each) => each === first);
  return frame.length === 1 && [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM, Protocol.PING].some((each) => each === kind);
}
