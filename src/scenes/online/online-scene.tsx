import type { JSX } from "preact";
import type { Game } from "../../catalog/games";
import type { Vector } from "../../kit/geometry";
import type { MatchWorld } from "../../match/assembly/assembly";
import { Message, type Ticket } from "../../match/formats/protocol";
import { Match } from "../../match/match";
import { isSameGame } from "../../match/setup/game";
import { setupOf } from "../../match/setup/setup";
import type { Frame, SceneView } from "../../page/frame";
import type { KeepNeeds } from "../../page/shell/keep";
import { openSandbox, readCovers } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { Question, Scene } from "../../page/shell/scene";
import type { GameDocument } from "../../page/storage/game-document";
import { report } from "../../page/ui/notices";
import type { Screen } from "../../page/ui/stack";
import { placeOf } from "../../page/ui/wording";
import { GameScreen } from "../../screens/game";
import { Lobby } from "../../screens/lobby";
import { Button } from "../../screens/parts/button";
import type { Navigation } from "../../screens/parts/navigation";
import { Result } from "../../screens/result";
import { clamp, LEFT, NOBODY, SIDES } from "../../sim/court";
import { setCalling } from "./attention";
import type { OnlineMatch } from "./online-match";
import type { RoomConnection } from "./room-connection";
import { endingIn, questionIn, rematchIn, type Waiting, waitingIn } from "./room-screens";
import { claimSeat, leaveSeatBehind, rememberSeat } from "./seat";
import { WarmUp } from "./warm-up";

const PING_MS = 2000;
const REBUILDING = "Your game had drifted from the server’s. It has been rebuilt from the server’s record.";
const OUT_OF_STEP = "Your game keeps disagreeing with the server’s, whose result stands. Reload the page to update it.";
const SERVERS_OWN = "An online match belongs to the server: it can be read, but not changed or paused.";

/** The game's court, to wait on. */
export function waitingMatch(game: Game): Match {
  return Match.start(setupOf(game, { against: "online" }), 0);
}

export type OnlineNeeds = KeepNeeds &
  Pick<Page, "screens" | "controls" | "settings" | "audio" | "records" | "deletions" | "address">;

/** One stay in a room, from Connecting to leaving. */
export class OnlineScene implements Scene {
  readonly name = "online";
  readonly refusals = { pause: SERVERS_OWN, edit: SERVERS_OWN, rewind: SERVERS_OWN };
  private placed: ReadonlyMap<number, Vector> = new Map();
  private seconds = 0;
  private ping: number | undefined;
  private warmUp: WarmUp | undefined;
  /** A game with code, until its guest has pressed Play. */
  private invitation: { readonly doc: GameDocument; accept(): void } | undefined;
  private remembered: Ticket | undefined;
  private shown: Screen | undefined;

  /** `ended` gets the reason when the stay ends against the player's will. */
  constructor(
    private readonly page: OnlineNeeds,
    private readonly go: Navigation,
    private readonly connection: RoomConnection,
    ended: (reason: string) => void,
  ) {
    connection.approve = (game): Promise<void> => this.showInvitation(game);
    connection.onConnection = (match): void => this.adopt(match);
    connection.onChange = (): void => this.refresh();
    // The result stays up, for its replay.
    connection.onEnd = (reason): void => (this.hasEnded ? this.refresh() : ended(reason));
  }

  enter(until: AbortSignal): void {
    const { connection, page } = this;
    const pinger = setInterval(() => this.measurePing(), PING_MS);
    const options = { signal: until };
    const markReady = (): unknown => connection.status === "up" && this.match?.readyIfWatched();
    document.addEventListener("visibilitychange", markReady, options);
    // A page in the back/forward cache, or a frozen one, can keep its socket open while it plays no more.
    addEventListener("pagehide", () => this.suspend(), options);
    document.addEventListener("freeze", () => this.suspend(), options);
    addEventListener("pageshow", () => this.wake(), options);
    document.addEventListener("resume", () => this.wake(), options);
    until.addEventListener("abort", () => {
      clearInterval(pinger);
      connection.leave();
      setCalling(false, page.audio);
      rememberSeat(page.address, undefined);
    });
    this.followRoom();
    connection.open();
  }

  get world(): MatchWorld {
    return this.warmUp?.world ?? this.match?.world ?? this.page.session.match.world;
  }

  get frame(): Frame {
    const { warmUp, match, placed, seconds } = this;
    return {
      world: warmUp?.world ?? match?.shown ?? this.world,
      view: this.view,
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

  get hasEnded(): boolean {
    return this.match?.hasEnded ?? false;
  }

  get question(): Question | undefined {
    return questionIn(this.connection);
  }

  advance(seconds: number): void {
    const { controls } = this.page;
    const running = this.warmUp ?? this.match;
    this.followRoom();
    this.seconds = clamp(seconds, 0, 0.1);
    this.placed = running?.advance(seconds, () => controls.take(true)[0], controls.peek("lone")) ?? new Map();
  }

  escape(): unknown {
    return this.openMenu();
  }

  /** A result that has not been seen yet comes first. */
  openMenu(): unknown {
    if (this.warmUp) return this.setWarmUp(undefined);
    return this.hasEnded ? this.show(this.result) : this.go.title();
  }

  /** The side that this player has, or NOBODY for a spectator. */
  private get side(): number {
    return this.warmUp ? LEFT : (this.match?.side ?? NOBODY);
  }

  private get match(): OnlineMatch | undefined {
    return this.connection.match;
  }

  private get isQuick(): boolean {
    return this.connection.entry.way === "quick";
  }

  private get waiting(): Waiting | undefined {
    return waitingIn(this.connection, this.isQuick);
  }

  private get view(): SceneView {
    const isUp = this.connection.status === "up";
    const waiting = this.warmUp && this.waiting;
    const trouble = !isUp ? "No signal" : this.match?.room.state.status === "resuming" ? "Get ready" : undefined;
    return {
      titlePrefix: this.side === NOBODY && this.world.tick > 0 ? "Watching " : "",
      pauseLabel: "Leave the match",
      opponentName: "Opponent",
      namesSide: true,
      hintsShortcuts: false,
      hasResult: true,
      ping: isUp && this.ping !== undefined ? `Ping ${this.ping} ms` : undefined,
      connection: this.warmUp || this.shown ? undefined : trouble,
      warmUp: waiting && waiting.heading + (waiting.code && !this.isQuick ? `: ${waiting.code}` : ""),
    };
  }

  private readonly lobby: Screen = {
    name: "lobby",
    depth: 2,
    dismiss: () => this.go.title(),
    view: () =>
      this.waiting && (
        <Lobby {...this.waiting} game={this.match?.game} onLeave={this.go.title} onWarmUp={() => this.startWarmUp()} />
      ),
  };

  private readonly result: Screen = { name: "result", dismiss: () => this.go.title(), view: () => this.resultView() };

  private readonly invited: Screen = {
    name: "game",
    dismiss: () => this.go.title(),
    view: () => {
      const { page, go, invitation } = this;
      return (
        invitation && (
          <GameScreen page={page} go={go} doc={invitation.doc} onAccept={() => this.accept()} onBack={go.title} />
        )
      );
    },
  };

  private resultView(): JSX.Element {
    const rematch = rematchIn(this.connection);
    const ask = (): unknown => this.match?.room.send(Message.ready);
    return (
      <Result page={this.page} go={this.go} {...endingIn(this.connection, placeOf)}>
        {rematch && (
          <Button id="rematch" class="primary" disabled={!rematch.isPossible} onPress={ask}>
            {rematch.label}
          </Button>
        )}
      </Result>
    );
  }

  /** The warm-up goes on through a seeker's change of room, and until the match itself begins. */
  private get wanted(): Screen | undefined {
    if (this.invitation) return this.invited;
    if (this.hasEnded) return this.result;
    return !this.warmUp && this.waiting ? this.lobby : undefined;
  }

  private followRoom(): void {
    const { screens, controls } = this.page;
    const { wanted, shown } = this;
    if (wanted === shown) return;
    // A question stays up until it is answered, unless the match that it was about has ended or begun.
    const isAsking = screens.top?.name === "leave" && wanted !== this.result && shown !== this.result;
    // A screen that comes by itself takes no press from someone who is still playing.
    const isBusy = !screens.top && this.match?.confirmed !== undefined && controls.presses.isPlayerBusy;
    if (!isAsking && !isBusy) this.show(wanted);
  }

  private show(screen: Screen | undefined): void {
    this.shown = screen;
    this.page.screens.show(screen);
  }

  private refresh(): void {
    const { match, connection, page } = this;
    // A quick match keeps no seat until it has begun.
    if (match && this.remembered !== connection.ticket && (match.confirmed || !this.isQuick)) {
      this.remembered = connection.ticket;
      rememberSeat(page.address, connection.ticket);
    }
    setCalling(document.hidden && match?.isAboutToBegin === true, page.audio);
    this.followRoom();
    page.screens.redraw();
  }

  /** Resolves once the guest has pressed Play. */
  private async showInvitation(game: Game): Promise<void> {
    await readCovers(game);
    const doc = await this.page.documents.receive(game);
    await new Promise<void>((accept) => {
      this.invitation = { doc, accept };
    });
  }

  private async accept(): Promise<void> {
    const { screens, session } = this.page;
    await screens.wait(openSandbox());
    if (!this.invitation) return;
    const { doc, accept } = this.invitation;
    // A game that can't start says why here, and takes no seat.
    waitingMatch(doc.game);
    session.reassign(doc);
    this.invitation = undefined;
    accept();
  }

  private startWarmUp(): void {
    const { session, settings } = this.page;
    this.setWarmUp(new WarmUp(session.game, settings.ai, (event) => session.heard.send(event)));
  }

  private setWarmUp(warmUp: WarmUp | undefined): void {
    this.warmUp = warmUp;
    this.page.session.jumped.send();
    this.followRoom();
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
      this.showMatch(confirmed);
    };
    if (match.confirmed) match.onBegin(match.confirmed);
    else this.showMatch(waitingMatch(match.game));
    this.measurePing();
  }

  /** A host's match keeps the document that the room was made from. A guest, or a page that has been reloaded, may have the game too. */
  private showMatch(match: Match): void {
    const { session, documents } = this.page;
    const { game } = match.setup;
    const isKnown = this.connection.entry.way === "invite" || isSameGame(session.doc.game, game);
    session.show(match, isKnown ? session.doc : undefined);
    const { doc } = session;
    if (!doc.isStored) documents.find(game).then((found) => found && session.doc === doc && session.reassign(found));
  }

  private measurePing(): void {
    if (this.connection.status !== "up") return;
    this.match?.room.ping((ms) => {
      this.ping = Math.round(ms);
    });
  }
}
