import type { App } from "../app/app";
import type { Point } from "../match/frame";
import type { Remote } from "../match/remote";
import type { Command } from "../sim/command";
import { NOBODY, opponentOf } from "../sim/court";
import type { World } from "../sim/world";
import { byId, setShown, setText } from "../ui/dom";
import { nameOfSide } from "../ui/wording";
import { setCalling } from "./attention";
import { whyClosed } from "./connection";
import { CONNECTING, fillLobby, type Lobby, lobbyFor, RECONNECTING } from "./lobby";
import { OnlineMatch, type PongRoom } from "./online-match";
import { Message } from "./protocol";
import { leaveSeatBehind, rememberSeat } from "./seat";

const PING_MS = 2000;

/** One stay in a room, from Connecting to leaving: the screen that goes with each of its states. */
export class RoomScreens implements Remote {
  private match: OnlineMatch | undefined;
  private isDropped = false;
  private readonly stay = new AbortController();
  private pinger: number | undefined;
  private token = "";

  /** `ended` gets the reason when the visit ends against the player's will. */
  constructor(
    private readonly app: App,
    private readonly isQuick: boolean,
    private readonly ended: (reason: string) => void,
  ) {}

  get world(): World {
    return this.match?.world ?? this.app.session.match.world;
  }

  get hasBegun(): boolean {
    return this.match?.confirmed !== undefined;
  }

  get side(): number {
    return this.match?.side ?? NOBODY;
  }

  get alpha(): number {
    return this.match?.alpha ?? 1;
  }

  private get hasLeft(): boolean {
    return this.stay.signal.aborted;
  }

  async connect(entering: Promise<PongRoom>): Promise<void> {
    this.showLobby(CONNECTING);
    try {
      const room = await entering;
      if (this.hasLeft) await room.leave();
      else this.settleIn(room);
    } catch (error) {
      if (!this.hasLeft) this.ended((error as Error).message);
    }
  }

  advance(seconds: number, takeCommand: () => Command, held: Command): ReadonlyMap<number, Point> {
    return this.match?.advance(seconds, takeCommand, held) ?? new Map();
  }

  escape(): void {
    const { screens, navigation } = this.app;
    const isAtStake = this.side !== NOBODY && this.hasBegun && !this.match?.confirmed?.isOver;
    if (screens.current === "leave") screens.back();
    else if (isAtStake || !screens.current) screens.push("leave");
    else navigation.showTitle();
  }

  leave(): void {
    this.stay.abort();
    setCalling(false, this.app.audio);
    clearInterval(this.pinger);
    setText(byId("ping"), "");
    rememberSeat(undefined);
    const room = this.match?.room;
    if (!room) return;
    Object.assign(room.reconnection, { enabled: false, maxRetries: 0 });
    if (room.connection.isOpen) room.leave();
  }

  askForRematch(): void {
    this.match?.room.send(Message.ready);
  }

  private settleIn(room: PongRoom): void {
    const { session } = this.app;
    const match = new OnlineMatch(room);
    this.match = match;
    match.onEvent = (event): void => {
      if (!this.hasLeft) session.heard.send(event);
    };
    match.onChange = (): void => this.refresh();
    match.isWatched = (): boolean => !document.hidden;
    const { signal } = this.stay;
    document.addEventListener("visibilitychange", () => match.readyIfWatched(), { signal });
    addEventListener("pagehide", () => this.token && this.side !== NOBODY && leaveSeatBehind(this.token), { signal });
    match.onBegin = (confirmed): void => {
      if (this.hasLeft) return;
      session.open(confirmed, "online");
      session.remote = this;
    };
    room.onDrop(() => {
      this.isDropped = true;
      this.refresh();
    });
    room.onReconnect(() => {
      this.isDropped = false;
      if (this.hasLeft) room.leave();
    });
    room.onLeave((code) => {
      if (this.hasLeft) return;
      // The result stays up, for its replay.
      if (match.confirmed?.isOver) this.showRematch("Room closed", false);
      else this.ended(whyClosed(code));
    });
    const ping = (): void => room.ping((ms) => setText(byId("ping"), this.hasLeft ? "" : `Ping ${Math.round(ms)} ms`));
    this.pinger = window.setInterval(ping, PING_MS);
    ping();
    this.refresh();
  }

  private refresh(): void {
    if (!this.match || this.hasLeft) return;
    const { screens, audio } = this.app;
    const { room, confirmed } = this.match;
    // Each return issues a new token. A quick match keeps no seat until it has begun.
    if (this.token !== room.reconnectionToken && (confirmed || !this.isQuick)) {
      this.token = room.reconnectionToken;
      rememberSeat(this.token);
    }

    const lobby = this.isDropped ? RECONNECTING : lobbyFor(this.match, this.isQuick);
    if (confirmed?.isOver) this.showResult(room);
    else if (lobby) this.showLobby(lobby);
    else if (screens.current && screens.current !== "leave") screens.show(undefined);
    setShown(byId("resuming"), room.state.status === "resuming");
    setCalling(document.hidden && this.match.isAboutToBegin, audio);
  }

  private showLobby(lobby: Lobby): void {
    const { screens } = this.app;
    // Showing it again moves the focus, which must follow the invitation's button as that comes and goes.
    const isSame = screens.current === "lobby" && byId("invitation").hidden === (lobby.code === undefined);
    fillLobby(lobby);
    if (!isSame && screens.current !== "leave") screens.show("lobby", () => this.escape());
  }

  private showResult({ state: { seats, forfeiter } }: PongRoom): void {
    const { screens, session } = this.app;
    if (screens.current !== "result") screens.show("result");
    if (forfeiter !== NOBODY)
      setText(byId("result-note"), `${nameOfSide(session.frame, forfeiter)} left, and forfeited.`);
    if (this.side === NOBODY) return;
    const [mine, theirs] = [seats[this.side], seats[opponentOf(this.side)]];
    if (!theirs.sessionId) this.showRematch("Your opponent has left", false);
    else if (mine.isReady) this.showRematch("Waiting for your opponent", true);
    else this.showRematch(theirs.isReady ? "Accept the rematch" : "Rematch", true);
  }

  private showRematch(label: string, isPossible: boolean): void {
    setText(byId("rematch"), label);
    byId<HTMLButtonElement>("rematch").disabled = !isPossible;
  }
}
