import type { Game } from "../../catalog/games";
import type { Vector } from "../../kit/geometry";
import type { MatchWorld } from "../../match/assembly";
import { Message, type Ticket } from "../../match/formats/protocol";
import { isSameGame } from "../../match/game";
import { Match } from "../../match/match";
import { setupOf } from "../../match/setup";
import type { Frame, SceneView } from "../../page/frame";
import type { Page } from "../../page/shell/page";
import type { Scene } from "../../page/shell/scene";
import { onAction, runAction } from "../../page/ui/actions";
import { byId, setShown, setText } from "../../page/ui/dom";
import { report } from "../../page/ui/notices";
import { nameOfSide } from "../../page/ui/wording";
import { clamp, LEFT, NOBODY, opponentOf, SIDES } from "../../sim/court";
import { setCalling } from "./attention";
import type { Entry, PongRoom } from "./connection";
import { CONNECTING, fillLobby, type Lobby, lobbyFor, RECONNECTING } from "./lobby";
import type { OnlineMatch } from "./online-match";
import type { RoomConnection } from "./room-connection";
import { claimSeat, leaveSeatBehind, rememberSeat } from "./seat";
import { WarmUp } from "./warm-up";

const PING_MS = 2000;
const REBUILDING = "Your game had drifted from the server’s. It has been rebuilt from the server’s record.";
const OUT_OF_STEP = "Your game keeps disagreeing with the server’s, whose result stands. Reload the page to update it.";

const DISPUTES = {
  disagreed: "The pages did not agree on how this game’s code played out, so the match has been stopped.",
  silent: "A player’s page stopped reporting on the match, so it has been stopped.",
};

const SERVERS_OWN = "An online match belongs to the server: it can be read, but not changed or paused.";

const PLAYER_VIEW: SceneView = {
  titlePrefix: "",
  pauseLabel: "Leave the match",
  opponentName: "Opponent",
  namesSide: true,
  hintsShortcuts: false,
  afterResult: "rematch",
};
const SPECTATOR_VIEW = { ...PLAYER_VIEW, titlePrefix: "Watching " };

/** The game's court, to wait on. */
export function waitingMatch(game: Game): Match {
  return Match.start(setupOf(game, { against: "online" }), 0);
}

export type OnlineNeeds = Pick<Page, "session" | "screens" | "controls" | "settings" | "audio" | "documents">;

/** One stay in a room, from Connecting to leaving: the screen that goes with each of its states. */
export class OnlineScene implements Scene {
  readonly name = "online";
  readonly refusals = { pause: SERVERS_OWN, edit: SERVERS_OWN, rewind: SERVERS_OWN };
  readonly hasLoadedFeatures = false;
  private readonly stay = new AbortController();
  private pinger = 0;
  private placed: ReadonlyMap<number, Vector> = new Map();
  private seconds = 0;
  private warmUp: WarmUp | undefined;
  private wasOver = false;
  private remembered: Ticket | undefined;

  /** `ended` gets the reason when the stay ends against the player's will. */
  constructor(
    private readonly page: OnlineNeeds,
    private readonly connection: RoomConnection,
    private readonly entry: Entry,
    showInvitation: (game: Game) => Promise<void>,
    ended: (reason: string) => void,
  ) {
    connection.approve = (game): Promise<void> => showInvitation(game).then(() => this.showLobby(CONNECTING));
    connection.onConnection = (match): void => this.adopt(match);
    connection.onChange = (): void => this.refresh();
    connection.onEnd = (reason): void => {
      // The result stays up, for its replay.
      if (!this.hasEnded) ended(reason);
      else this.showRematch("Room closed", false);
    };
  }

  enter(): void {
    const { connection } = this;
    this.pinger = window.setInterval(() => this.ping(), PING_MS);
    const options = { signal: this.stay.signal };
    document.addEventListener(
      "visibilitychange",
      () => connection.status === "up" && this.match?.readyIfWatched(),
      options,
    );
    // A page in the back/forward cache, or a frozen one, can keep its socket open while it plays no more.
    addEventListener("pagehide", () => this.suspend(), options);
    document.addEventListener("freeze", () => this.suspend(), options);
    addEventListener("pageshow", () => this.wake(), options);
    document.addEventListener("resume", () => this.wake(), options);
    this.showLobby(CONNECTING);
    connection.open();
  }

  get world(): MatchWorld {
    return this.warmUp?.world ?? this.match?.world ?? this.page.session.match.world;
  }

  get game(): Game {
    return this.page.session.match.setup.game;
  }

  get frame(): Frame {
    const { warmUp, match, placed, seconds } = this;
    return {
      world: warmUp?.world ?? match?.shown ?? this.world,
      view: this.side === NOBODY && this.world.tick > 0 ? SPECTATOR_VIEW : PLAYER_VIEW,
      // Until the room has said what it plays, the court is only a backdrop.
      isBackdrop: !match,
      localSides: SIDES.filter((side) => side === this.side),
      alpha: (warmUp ?? match)?.alpha ?? 1,
      placed,
      seconds,
      isRunning: true,
    };
  }

  get isWaiting(): boolean {
    return !this.warmUp && !this.match?.confirmed;
  }

  get isLive(): boolean {
    return !this.hasEnded;
  }

  get hasEnded(): boolean {
    return this.match?.hasEnded ?? false;
  }

  /** The side that this player has, or NOBODY for a spectator. */
  private get side(): number {
    return this.warmUp ? LEFT : (this.match?.side ?? NOBODY);
  }

  /** A screen that comes by itself takes no press from someone who is still playing. */
  private get mustWait(): boolean {
    return !this.page.screens.current && this.page.controls.presses.isPlayerBusy;
  }

  private get match(): OnlineMatch | undefined {
    return this.connection.match;
  }

  advance(seconds: number): void {
    const { controls } = this.page;
    const running = this.warmUp ?? this.match;
    const isScreenDue = this.hasEnded || this.connection.status === "down";
    if (isScreenDue && !this.page.screens.current && !this.mustWait) this.refresh();
    this.seconds = clamp(seconds, 0, 0.1);
    this.placed = running?.advance(seconds, () => controls.take(true)[0], controls.peek("lone")) ?? new Map();
  }

  escape(): void {
    const { screens } = this.page;
    const isAtStake = this.side !== NOBODY && !this.isWaiting && !this.hasEnded;
    if (this.warmUp) this.setWarmUp(undefined);
    else if (screens.current && !["lobby", "result"].includes(screens.current)) screens.back();
    else if (isAtStake) this.ask("Leave the match?", "It goes on while you decide. A player who leaves forfeits.");
    else if (this.hasEnded && !screens.current) screens.show("result");
    else if (screens.current) this.askToLeave(() => runAction("title"));
    else this.ask("Stop watching?", "The match goes on without you, and the same link brings you back.");
    this.refresh();
  }

  askToLeave(work: () => unknown): unknown {
    const canRematch = this.side !== NOBODY && this.hasEnded && !byId<HTMLButtonElement>("rematch").disabled;
    return canRematch
      ? this.ask("Leave the room?", "That gives up your seat, so there can be no rematch.", work)
      : work();
  }

  private ask(heading: string, text: string, leave = (): unknown => runAction("title")): void {
    setText(byId("leave-heading"), heading);
    setText(byId("leave-text"), text);
    onAction("leave-room", leave);
    this.page.screens.push("leave");
  }

  openMenu(): void {
    this.escape();
  }

  exit(): void {
    this.stay.abort();
    this.connection.leave();
    setCalling(false, this.page.audio);
    clearInterval(this.pinger);
    setText(byId("ping"), "");
    rememberSeat(undefined);
  }

  askForRematch(): void {
    this.match?.room.send(Message.ready);
  }

  startWarmUp(): void {
    const { session, settings } = this.page;
    this.setWarmUp(new WarmUp(this.game, settings.ai, (event) => session.heard.send(event)));
    this.refresh();
  }

  private setWarmUp(warmUp: WarmUp | undefined): void {
    if (warmUp === this.warmUp) return;
    this.warmUp = warmUp;
    this.page.session.jumped.send();
  }

  private suspend(): void {
    if (this.remembered && this.match?.side !== NOBODY) leaveSeatBehind(this.remembered);
    this.connection.suspend();
  }

  private wake(): void {
    if (this.remembered) claimSeat(this.remembered.roomId);
    if (this.connection.status === "down") this.connection.open();
  }

  private adopt(match: OnlineMatch): void {
    const { session } = this.page;
    match.onEvent = (event): void => session.heard.send(event);
    match.onChange = (): void => this.refresh();
    match.isWatched = (): boolean => !document.hidden;
    match.onDisagreement = (isRebuilding): void =>
      report(isRebuilding ? REBUILDING : OUT_OF_STEP, isRebuilding ? 4 : 60);
    match.onBegin = (confirmed): void => {
      this.warmUp = undefined;
      this.show(confirmed);
    };
    if (match.confirmed) match.onBegin(match.confirmed);
    else this.show(waitingMatch(match.game));
    this.ping();
  }

  /** A host's match keeps the document that the room was made from. A guest, or a page that has been reloaded, may have the game too. */
  private show(match: Match): void {
    const { session, documents } = this.page;
    const { game } = match.setup;
    const isKnown = this.entry.way === "invite" || isSameGame(session.doc.game, game);
    session.show(match, isKnown ? session.doc : undefined);
    const { doc } = session;
    if (!doc.isStored) documents.find(game).then((found) => found && session.doc === doc && session.reassign(found));
  }

  private ping(): void {
    if (this.connection.status === "up")
      this.match?.room.ping((ms) => setText(byId("ping"), `Ping ${Math.round(ms)} ms`));
  }

  private refresh(): void {
    const { match, connection } = this;
    if (!match && connection.status === "down") this.showLobby(RECONNECTING);
    if (!match) return;
    if (connection.status === "ended") {
      if (this.hasEnded && !this.page.screens.current && !this.mustWait) this.page.screens.show("result");
      return;
    }
    const { screens, audio } = this.page;
    const { room, confirmed } = match;
    const isQuick = this.entry.way === "quick";
    // A quick match keeps no seat until it has begun.
    if (this.remembered !== connection.ticket && (confirmed || !isQuick)) {
      this.remembered = connection.ticket;
      rememberSeat(connection.ticket);
    }
    const lobby = connection.status === "down" ? RECONNECTING : lobbyFor(match, isQuick);
    // The warm-up goes on through a seeker's change of room, and until the match itself begins.
    if (this.warmUp) setText(byId("warm-up"), `${lobby?.heading}${lobby?.code && !isQuick ? `: ${lobby.code}` : ""}`);
    const hasJustChanged = this.wasOver !== match.hasEnded;
    this.wasOver = match.hasEnded;
    // A question or a link that was opened over the match, or over its result, goes when that does.
    if (hasJustChanged) screens.show(undefined);
    if (match.hasEnded) this.showResult(room);
    else if (lobby && !this.warmUp) this.showLobby(lobby);
    else if (screens.current === "lobby" || screens.current === "result") screens.show(undefined);

    const notice = connection.status !== "up" ? "No signal" : room.state.status === "resuming" ? "Get ready" : "";
    setText(byId("resuming"), notice);
    setShown(byId("resuming"), notice !== "" && !this.warmUp && [undefined, "leave"].includes(screens.current));
    setShown(byId("warm-up"), this.warmUp !== undefined);
    if (connection.status !== "up") setText(byId("ping"), "");
    setCalling(document.hidden && match.isAboutToBegin, audio);
  }

  private showLobby(lobby: Lobby): void {
    const { screens } = this.page;
    // Showing it again moves the focus, which must follow the invitation's button as that comes and goes.
    const isSame = screens.current === "lobby" && byId("invitation").hidden === (lobby.code === undefined);
    fillLobby(lobby, this.match?.game);
    if (
      !isSame &&
      screens.current !== "leave" &&
      screens.current !== "lost" &&
      !(this.match?.confirmed && this.mustWait)
    )
      screens.show("lobby", () => this.escape());
  }

  private showResult({ state: { seats, forfeiter, dispute } }: PongRoom): void {
    const { screens } = this.page;
    if (!screens.current && !this.mustWait) screens.show("result");
    if (this.page.session.match.recording.actions.some(({ type }) => type === "forfeit"))
      setText(byId("result-note"), `${nameOfSide(this.frame, forfeiter)} left, and forfeited.`);
    if (dispute || !this.page.session.match.isOver) {
      delete byId("result").dataset.winner;
      setText(byId("result-heading"), "No result");
      setText(byId("result-note"), `${DISPUTES[dispute || "disagreed"]} Save the replay to see what happened here.`);
    }
    if (this.side === NOBODY) return;
    const [mine, theirs] = [seats[this.side], seats[opponentOf(this.side)]];
    if (this.connection.status === "down") this.showRematch("Reconnecting", false);
    else if (!mine.isTaken) this.showRematch("You were away too long", false);
    else if (!theirs.isTaken) this.showRematch("Your opponent has left", false);
    else if (mine.isReady) this.showRematch("Waiting for your opponent", true);
    else this.showRematch(theirs.isReady ? "Accept the rematch" : "Rematch", true);
  }

  private showRematch(label: string, isPossible: boolean): void {
    setText(byId("rematch"), label);
    byId<HTMLButtonElement>("rematch").disabled = !isPossible;
  }
}
