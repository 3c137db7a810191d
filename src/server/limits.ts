/** What the server refuses, and when it frees a room. docs/hosting.md lists these. */

export const MAX_MESSAGE_BYTES = 64;
/** A client sends 60. The rest is room for the burst that follows a stall in the network. */
export const MAX_MESSAGES_PER_SECOND = 400;
export const MAX_REQUEST_BYTES = 1024;
export const DEFAULT_ROOMS_PER_CLIENT = 20;
/** Matchmaking requests a minute, for each room that a client may have. It keeps codes from being guessed. */
export const REQUESTS_PER_ROOM = 30;
export const MAX_SPECTATORS = 8;

/** With no change of command, no goal, no arrival and no vote for this long, a room is idle. */
export const IDLE_SECONDS = { waiting: 600, playing: 120, over: 300 };
/** In a match that the server doesn't simulate: how far it runs past a page's last report, and how long it then waits. */
export const MAX_LAG_SECONDS = 5;
export const SILENCE_SECONDS = 10;
/** No rally is this long, and it bounds a room's memory. */
export const MAX_MATCH_SECONDS = 3600;
/** On top of each deadline, for a try that was under way when the line came back. */
export const GRACE_SECONDS = 2;
/** How often one room sends the match so far, in a minute. A long one is costly. */
export const CATCH_UPS_PER_MINUTE = 60;
