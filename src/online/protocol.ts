import type { Command } from "../sim/command";
import { TICKS_PER_SECOND } from "../sim/court";
import type { Rules } from "../sim/rules";

/** What the server and the client agree on. */

/** Raise this whenever a message changes, or the sim gives other results from the same rules. */
export const PROTOCOL_VERSION = 1;
export const ROOM_NAME = "pong";

/** One command covers two ticks, which halves the packets and is as often as most displays draw. */
export const TICKS_PER_STEP = 2;
export const STEPS_PER_SECOND = TICKS_PER_SECOND / TICKS_PER_STEP;

export const RULE_SETS = ["versus", "arcade"] as const;
export type RuleSet = (typeof RULE_SETS)[number];

/** How long a match waits for a player who has dropped, or who is in another window when it could begin. */
export const RETURN_SECONDS = 30;
/** The close code for a room that nobody is using. */
export const CLOSED_IDLE = 4100;

export interface JoinOptions {
  version: number;
  rules?: RuleSet;
}

export interface Input {
  command: Command;
}

/** `held` is a match that has begun and waits for a player; `resuming` is the warning before it goes on. */
export type Status = "waiting" | "playing" | "held" | "resuming" | "over";

export interface SeatState {
  /** Empty once the player has left for good, or before one has come. */
  sessionId: string;
  isConnected: boolean;
  /** Has seen the opponent arrive, or has asked for a rematch. A match begins when both are ready. */
  isReady: boolean;
}

/** The game's own state is not here: clients work it out from the commands, as a replay does. */
export interface RoomState {
  status: Status;
  /** The tick that the server had reached when it acknowledged the inputs that come with this patch. */
  tick: number;
  secondsLeft: number;
  /** The side that forfeited, or NOBODY. */
  forfeiter: number;
  seats: ArrayLike<SeatState> & Iterable<SeatState>;
}

/** Message types. Numbers are a byte each. */
export const Message = { ready: 1, begin: 2, commands: 3 } as const;

/** Sent when a match starts, and to anyone who joins or returns: the match so far. */
export interface Begin {
  rules: Rules;
  seed: number;
  commands: Commands;
}

/** A count of ticks, then each side's commands for them, as in a replay. */
export type Commands = [ticks: number, left: string, right: string];
