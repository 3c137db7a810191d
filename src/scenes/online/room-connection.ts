import { CloseCode } from "@colyseus/sdk";
import type { Game } from "../../catalog/games";
import { Closed, HOST_RETURN_SECONDS, NO_SUCH_ROOM, RETURN_SECONDS, type Ticket } from "../../match/formats/protocol";
import { connect, type Entry, fetchGame, fetchTicket, hangUp, type PongRoom, Refusal, UNREACHABLE } from "./connection";
import { OnlineMatch } from "./online-match";

/** Silence is counted in these, so that a page that has been asleep doesn't take its own sleep for a dead line. */
const WATCH_MS = 250;
const QUIET_WATCHES = 4;
const DEAD_WATCHES = 10;
const RETRY_MS = 500;
/** The server may have noticed the drop later than we did, and it allows some grace. */
const MARGIN_SECONDS = 10;
/** A seeker may be sent to a room whose process has just died. Its listing outlives it by less than this. */
const SEEK_SECONDS = 10;

const ROOM_IS_GONE = "Your room is gone: it closed while you were away, or the server has restarted.";

const INVITATION_IS_OVER = "No room has that code now: its host has left, or its match is over. Ask for a new link.";

const ENDINGS: Record<number, string> = {
  [CloseCode.SERVER_SHUTDOWN]: "The server is shutting down, so the match has ended.",
  [Closed.idle]: "The room was closed, because nobody was playing.",
  [Closed.replaced]: "You have joined this match in another tab.",
};

/** One stay in a room, over as many connections as it takes. It needs no page. */
export class RoomConnection {
  /** `quiet` is a connection that has been silent for a second, and may yet speak. */
  status: "connecting" | "up" | "quiet" | "down" | "ended" = "connecting";
  /** The newest connection, also while it is down. */
  match: OnlineMatch | undefined;
  onConnection: (match: OnlineMatch) => void = () => {};
  onChange: () => void = () => {};
  /** Shows a guest a game that has code, and resolves once they have chosen to play it. */
  approve: (game: Game) => Promise<void> = async () => {};
  /** The stay has ended against the player's will. */
  onEnd: (reason: string) => void = () => {};
  /** Whether the page has been in this room before, as after a reload. */
  readonly isReturning: boolean;
  private room: PongRoom | undefined;
  private hasBegun = false;
  private watchdog: ReturnType<typeof setInterval> | undefined;
  /** Raised to call off whatever try is under way. */
  private turn = 0;

  constructor(
    private readonly server: string,
    readonly entry: Entry,
    /** From an earlier visit, if there was one. */
    public ticket?: Ticket,
  ) {
    this.isReturning = ticket !== undefined;
  }

  /** Connects, or connects again after `suspend`. */
  open(): Promise<void> {
    const isFirst = !this.match && !this.ticket;
    const promised = this.hasBegun ? RETURN_SECONDS : HOST_RETURN_SECONDS;
    return this.keepTrying(!isFirst ? promised + MARGIN_SECONDS : this.entry.way === "quick" ? SEEK_SECONDS : 0);
  }

  /** For a page that is about to stand still. The seat is kept, and the match waits. */
  suspend(): void {
    if (this.status === "ended") return;
    this.disconnect("down");
    this.onChange();
  }

  /** Gives the seat up. */
  leave(): void {
    if (this.room?.connection.isOpen) this.room.leave();
    this.disconnect("ended");
  }

  private async keepTrying(seconds: number): Promise<void> {
    const turn = ++this.turn;
    const hasBeenInRoom = this.ticket !== undefined;
    const deadline = performance.now() + 1000 * seconds;
    while (turn === this.turn && this.status !== "ended") {
      const hadTicket = this.ticket !== undefined;
      try {
        this.ticket ??= await this.newTicket();
        const room = await connect(this.server, this.ticket);
        if (turn === this.turn) this.adopt(room);
        else if (this.hasEnded) room.leave();
        else hangUp(room);
        return;
      } catch (error) {
        if (turn !== this.turn) return;
        const isRefusal = error instanceof Refusal;
        const isSeeking = this.entry.way === "quick" && !this.hasBegun;
        // A ticket that was left by an earlier visit may be for an older room with the same code.
        const mayAskAgain =
          this.ticket && (isSeeking ? isRefusal || !hadTicket : isRefusal && hadTicket && !this.match);
        const isWorthWaiting = this.match || this.ticket ? !isRefusal || error.code === 503 : false;
        if (mayAskAgain) this.ticket = undefined;
        if (isWorthWaiting && !isRefusal) this.show("down");
        if ((!mayAskAgain && !isWorthWaiting) || performance.now() > deadline) {
          if (!isRefusal) return this.end(this.match ? "The connection to the server was lost." : UNREACHABLE);
          if (error.message !== NO_SUCH_ROOM) return this.end(error.message);
          // A code that was not typed, or that has led to a room, can't be mistyped.
          const isCodeRight = this.ticket !== undefined || (this.entry.way === "code" && !this.entry.typed);
          return this.end(hasBeenInRoom ? ROOM_IS_GONE : isCodeRight ? INVITATION_IS_OVER : NO_SUCH_ROOM);
        }
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  private async newTicket(): Promise<Ticket> {
    const ticket = await fetchTicket(this.server, this.entry);
    if (ticket.hasCode && this.entry.way === "code") await this.approve(await fetchGame(this.server, ticket));
    return ticket;
  }

  private get hasEnded(): boolean {
    return this.status === "ended";
  }

  private adopt(room: PongRoom): void {
    let silence = 0;
    const match = new OnlineMatch(room, this.match?.confirmed);
    match.onFault = (reason): void => {
      room.leave();
      this.end(reason);
    };
    room.onStateChange(({ status }) => {
      silence = 0;
      this.hasBegun ||= status !== "waiting";
      // Only now is there something to show in place of the last connection's picture.
      if (this.match !== match && match.isWelcomed) {
        this.match = match;
        this.onConnection(match);
      }
      if (this.match === match) this.show("up");
    });
    room.onLeave((code) => (ENDINGS[code] ? this.end(ENDINGS[code]) : this.reconnect()));
    this.room = room;
    this.watchdog = setInterval(() => {
      if (++silence >= DEAD_WATCHES) this.reconnect();
      else if (silence >= QUIET_WATCHES && this.match === match) this.show("quiet");
    }, WATCH_MS);
  }

  private show(status: RoomConnection["status"]): void {
    if (this.status === status) return;
    this.status = status;
    this.onChange();
  }

  private reconnect(): void {
    this.suspend();
    // Not at once, in case it is the server that keeps closing the connection.
    const { turn } = this;
    setTimeout(() => turn === this.turn && this.open(), WATCH_MS);
  }

  private end(reason: string): void {
    this.disconnect("ended");
    this.onEnd(reason);
  }

  private disconnect(status: "down" | "ended"): void {
    this.turn++;
    this.status = status;
    clearInterval(this.watchdog);
    this.match?.stopPredicting();
    if (this.room) hangUp(this.room);
    this.room = undefined;
  }
}
