import type { Command } from "../../sim/command";
import { TICKS_PER_SECOND } from "../../sim/court";
import type { Rules } from "../../sim/rules";
import type { CommandText } from "../recording/command-log";

/** What the server and the client agree on. */

/** Raise this whenever a message changes, or the sim gives other results from the same rules. The server speaks no other. */
export const PROTOCOL_VERSION = 6;
export const ROOM_NAME = "pong";
/** What an invitation asks for. Its request holds the whole game, and so may be larger. */
export const GAME_ROOM_NAME = "court";

/** Of a room's game, as JSON. The longest minigame's source is a sixteenth of it. */
export const MAX_ROOM_GAME_BYTES = 128 * 1024;

/** One command covers two ticks, which halves the packets and is as often as most displays draw. */
export const TICKS_PER_STEP = 2;
export const STEPS_PER_SECOND = TICKS_PER_SECOND / TICKS_PER_STEP;

/** What a quick match can be: Classic, or Arcade. */
export const RULE_SETS = ["versus", "arcade"] as const;
export type RuleSet = (typeof RULE_SETS)[number];

/** How long a match waits for a player who has dropped, or who is in another window when it could begin. */
export const RETURN_SECONDS = 30;
/** All of one player's absences in a match, together. */
export const ALLOWANCE_SECONDS = 90;
/** Longer than in a match: on a phone, sending the link means leaving the page. */
export const HOST_RETURN_SECONDS = 180;
/** A room's state changes this often even if nothing happens, so that silence means a fault. */
export const BEATS_PER_SECOND = 3;

export const NO_SUCH_ROOM = "No room has that code. It may be mistyped, or the match may have ended.";

/** Close codes of our own. */
export const Closed = {
  idle: 4100,
  /** The same player has connected again, perhaps from another tab. */
  replaced: 4101,
  /** A seeker should ask for a quick match again. */
  seekAgain: 4102,
  /** The reason is written for the player. */
  refused: 4103,
} as const;

/** The way to a room, for as long as it lasts. Coming back with it needs no matchmaking, and so no Redis. */
export interface Pass {
  readonly roomId: string;
  /** Unguessable, so that codes can only be tried at the rate that matchmaking allows. */
  readonly secret: string;
  readonly publicAddress?: string;
  /** Its game has code, so a guest looks at the game before taking a seat. */
  readonly hasCode?: boolean;
}

/** A pass, and the key by which the room knows one person again. */
export interface Ticket extends Pass {
  readonly key: string;
}

/** A key that starts with this wants a seat, and will not watch instead. */
export const SEEKER = "seek-";
/** A key that starts with this is sent the room's game, and gets no seat. */
export const PREVIEWER = "view-";

export interface Input {
  command: Command;
}

/** `held` is a match that has begun and waits for a player; `resuming` is the warning before it goes on. */
export type Status = "waiting" | "playing" | "held" | "resuming" | "over";

/** Why a match that the server doesn't simulate has ended with no result: the pages differed, or one stopped reporting. */
export type Dispute = "" | "disagreed" | "silent";

export interface SeatState {
  /** False once the player has left for good, or before one has come. */
  isTaken: boolean;
  isConnected: boolean;
  /** Has seen the opponent arrive, or has asked for a rematch. A match begins when both are ready. */
  isReady: boolean;
}

/** The game's own state is not here: clients work it out from the commands, as a replay does. */
export interface RoomState {
  status: Status;
  /** The tick that the server had reached when it acknowledged the inputs that come with this patch. */
  tick: number;
  beat: number;
  secondsLeft: number;
  /** The side that forfeited, or NOBODY. */
  forfeiter: number;
  dispute: Dispute;
  seats: ArrayLike<SeatState> & Iterable<SeatState>;
}

/** Message types. Numbers are a byte each. */
export const Message = {
  ready: 1,
  begin: 2,
  commands: 3,
  /** From the server: which side is this person's, or NOBODY. The client sends it back to say that it has arrived. */
  seat: 4,
  /** From a client whose world disagrees with a hash. The answer is a `begin`. */
  resend: 5,
  /** From the server, to each who joins: the room's game. */
  game: 6,
  /** From a player whose match the server doesn't simulate, each second and at the end: a text that fits REPORT. */
  report: 7,
} as const;

/** A tick, its hash, and 1 if the match is over there or else 0. */
export const REPORT = /^(\d{1,7}) [0-9a-f]{16} ([01])$/;

/** Sent when a match starts, and to anyone who joins or returns: the match so far. */
export interface Begin {
  /** Only from a server that simulates the match. Otherwise each page works them out from the game. */
  rules?: Rules;
  seed: number;
  commands: CommandText;
}

/** A count of ticks, then each side's commands for them, as in a replay. Once a second, a tick and its hash too. */
export type Commands = [ticks: number, left: string, right: string, check?: [tick: number, hash: string]];
