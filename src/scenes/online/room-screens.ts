import { ALLOWANCE_SECONDS, RETURN_SECONDS } from "../../match/formats/protocol";
import type { Question } from "../../page/shell/scene";
import { NOBODY, opponentOf } from "../../sim/court";
import type { RoomConnection } from "./room-connection";

/** What an online player is shown and asked, as pure functions of the room's state. */

export type Stay = Pick<RoomConnection, "status" | "match" | "isReturning">;

/** With a code, it offers the invitation. */
export interface Waiting {
  readonly heading: string;
  readonly text: string;
  readonly code?: string;
}

const CONNECTING: Waiting = { heading: "Connecting", text: "" };
const RECONNECTING: Waiting = {
  heading: "Reconnecting",
  text: `The connection dropped. A match waits up to ${RETURN_SECONDS} seconds for you, and ${ALLOWANCE_SECONDS} in all.`,
};

const DISPUTES = {
  disagreed: "The pages did not agree on how this game’s code played out, so the match has been stopped.",
  silent: "A player’s page stopped reporting on the match, so it has been stopped.",
};

/** Undefined once there is nothing to wait for. */
export function waitingIn({ status: line, match }: Stay, isQuick: boolean): Waiting | undefined {
  if (line === "down") return RECONNECTING;
  if (!match) return CONNECTING;
  const { room, game, confirmed, isAboutToBegin } = match;
  const { status, seats, secondsLeft } = room.state;
  if (status === "held")
    return { heading: "A player dropped", text: `They forfeit in ${secondsLeft} seconds, unless they return.` };
  if (confirmed) return undefined;
  // In the first second, both are probably looking and their word is on its way.
  if (isAboutToBegin && secondsLeft > 0 && secondsLeft < RETURN_SECONDS) {
    const text = `The match starts when they look, or in ${secondsLeft} seconds.`;
    return { heading: "A player is in another window", text };
  }
  if (isAboutToBegin) return { heading: "Starting", text: "Both players are here." };
  if (status !== "waiting") return CONNECTING;
  if ([...seats].every(({ isTaken }) => isTaken))
    return { heading: "A player has stepped away", text: "The match starts as soon as they are back." };
  const entering = game.code.length > 0 ? "open it and press Play" : "open it";
  const [heading, text] = isQuick
    ? ["Finding an opponent", "The match starts as soon as someone else asks for one, or opens this link."]
    : ["Waiting for a friend", `Send this link or code. The match starts as soon as they ${entering}.`];
  return { heading, text, code: room.roomId };
}

/** The result's button. A spectator has none. */
export function rematchIn({ status, match }: Stay): { label: string; isPossible: boolean } | undefined {
  if (!match || match.side === NOBODY) return undefined;
  const { seats } = match.room.state;
  const [mine, theirs] = [seats[match.side], seats[opponentOf(match.side)]];
  if (status === "ended") return { label: "Room closed", isPossible: false };
  if (status === "down") return { label: "Reconnecting", isPossible: false };
  if (!mine.isTaken) return { label: "You were away too long", isPossible: false };
  if (!theirs.isTaken) return { label: "Your opponent has left", isPossible: false };
  if (mine.isReady) return { label: "Waiting for your opponent", isPossible: true };
  return { label: theirs.isReady ? "Accept the rematch" : "Rematch", isPossible: true };
}

/** The result's own words for a match that was cut short. `placeOf` says where a side is on the screen. */
export function endingIn({ match }: Stay, placeOf: (side: number) => string): { heading?: string; note: string } {
  if (!match) return { note: "" };
  const { forfeiter, dispute } = match.room.state;
  if (dispute || !match.confirmed?.isOver)
    return {
      heading: "No result",
      note: `${DISPUTES[dispute || "disagreed"]} Save the replay to see what happened here.`,
    };
  if (!match.confirmed.recording.actions.some(({ type }) => type === "forfeit")) return { note: "" };
  if (match.side === NOBODY) return { note: `The player at the ${placeOf(forfeiter)} has gone, and forfeited.` };
  return { note: `${forfeiter === match.side ? "You" : "Opponent"} left, and forfeited.` };
}

/** What leaving would cost, if anything. */
export function questionIn(stay: Stay): Question | undefined {
  const { status, match } = stay;
  if (status === "ended") return undefined;
  if (!match && stay.isReturning)
    return { heading: "Leave the room", text: "It may be holding your seat. If you leave, you give that up." };
  if (!match?.confirmed) return undefined;
  if (match.hasEnded) {
    const text = "That gives up your seat, so there can be no rematch.";
    return rematchIn(stay)?.isPossible ? { heading: "Leave the room", text } : undefined;
  }
  if (match.side === NOBODY)
    return { heading: "Stop watching", text: "The match goes on without you, and the same link brings you back." };
  const heading = "Leave the match";
  if (status === "down") return { heading, text: "It is waiting for your connection. If you leave, you forfeit." };
  if (match.room.state.status === "held")
    return { heading, text: "It is waiting for your opponent, who may yet forfeit. If you leave first, you do." };
  return { heading, text: "It goes on while you decide. A player who leaves forfeits." };
}
