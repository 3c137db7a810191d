import { type SchemaType, schema, t } from "@colyseus/schema";
import type { Dispute, Status } from "../match/formats/protocol";

/** The wire forms of Input, SeatState and RoomState in the protocol. Clients learn them when they join. */

export const InputSchema = schema({ command: t.int16() }, "Input");

export const SeatSchema = schema({ isTaken: t.boolean(), isConnected: t.boolean(), isReady: t.boolean() }, "Seat");

export const RoomSchema = schema(
  {
    status: t.string<Status>(),
    tick: t.uint32(),
    beat: t.uint8(),
    secondsLeft: t.uint8(),
    forfeiter: t.int8(),
    seats: t.array(SeatSchema),
    dispute: t.string<Dispute>(),
  },
  "Room",
);

export type InputSchema = SchemaType<typeof InputSchema>;
export type SeatSchema = SchemaType<typeof SeatSchema>;
export type RoomSchema = SchemaType<typeof RoomSchema>;
