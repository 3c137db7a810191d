import { CLASSIC } from "../../catalog/games";
import type { Vector } from "../../kit/geometry";
import type { MatchWorld } from "../../match/assembly/assembly";
import { type Begin, type Commands, Message } from "../../match/formats/protocol";
import { hashWorld } from "../../match/hash";
import { Match } from "../../match/match";
import { TICKS_PER_HASH } from "../../match/recording/recording";
import { setupOf } from "../../match/setup/setup";
import { FixedStep } from "../../page/shell/fixed-step";
import type { Command } from "../../sim/command";
import { clamp, NOBODY, type Side, TICKS_PER_SECOND } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import type { PongRoom } from "./connection";
import { EventDeduplicator } from "./event-deduplicator";
import { Prediction } from "./prediction";

/** A spectator watches this far behind the server, so that uneven packets don't show. */
const SPECTATOR_LAG_TICKS = 12;

/** The match in a room, over one connection: as the server has confirmed it, and as this player predicts it. */
export class OnlineMatch {
  /** Runs only on commands from the server, so it is also the replay. */
  confirmed: Match | undefined;
  /** The server says what the room plays before it says anything else. */
  game = CLASSIC;
  side = NOBODY;
  /** For a game with code this waits for the other page's word too, and may come with no winner. */
  hasEnded = false;
  onBegin: (confirmed: Match) => void = () => {};
  onEvent: (event: GameEvent) => void = () => {};
  /** The confirmed match or the room's state has moved on. */
  onChange: () => void = () => {};
  /** The confirmed match has missed a hash. `isRebuilding` is false if it is no use to try that again. */
  onDisagreement: (isRebuilding: boolean) => void = () => {};
  /** The match could not be started. A `setUp` may fail with one seed and not with another. */
  onFault: (reason: string) => void = () => {};
  /** False while the player is in another window, as a host who is sending the link usually is. */
  isWatched: () => boolean = () => true;
  prediction: Prediction | undefined;
  private hasSeat = false;
  /** Whether the server simulates the match. If not, this page reports its own hashes. */
  private isRefereed = true;
  /** `doubtful` is rebuilt and not yet proved by a hash; `lost` has failed that, and checks no more. */
  private trust: "sure" | "rebuilding" | "doubtful" | "lost" = "sure";
  private checks: [number, string][] = [];
  private deduplicator = new EventDeduplicator();
  private readonly spectatorClock = new FixedStep();

  /** `earlier` is the last connection's match. A sandbox would take long to play all that again. */
  constructor(
    readonly room: PongRoom,
    private readonly earlier?: Match,
  ) {
    room.onMessage<string>(Message.game, (json) => {
      this.game = JSON.parse(json);
    });
    room.onMessage<number>(Message.seat, (side) => {
      this.side = side;
      this.hasSeat = true;
      this.report();
      room.send(Message.seat);
    });
    room.onMessage<Begin>(Message.begin, (begin) => {
      try {
        this.begin(begin);
      } catch (error) {
        this.onFault(`The game's code failed as the match began. ${(error as Error).message}`);
      }
    });
    room.onMessage<Commands>(Message.commands, (commands) => this.record(commands));
    room.onStateChange(() => this.catchUp());
  }

  /** This client knows its side, and has the match so far if there is one. */
  get isWelcomed(): boolean {
    return this.hasSeat && (this.confirmed !== undefined || this.room.state.status === "waiting");
  }

  /** Both players are here, and the match waits only for them to look. */
  get isAboutToBegin(): boolean {
    const { status, seats } = this.room.state;
    return status === "waiting" && [...seats].every(({ isConnected }) => isConnected);
  }

  /** The newest world. */
  get world(): MatchWorld | undefined {
    return this.prediction?.world ?? this.confirmed?.world;
  }

  /** The world to draw. */
  get shown(): MatchWorld | undefined {
    return this.prediction?.view.world ?? this.confirmed?.world;
  }

  get alpha(): number {
    if (this.prediction) return this.prediction.view.alpha;
    return this.side === NOBODY && this.room.state.status === "playing" ? this.spectatorClock.alpha : 1;
  }

  advance(seconds: number, takeCommand: () => Command, held: Command): ReadonlyMap<number, Vector> {
    if (this.prediction) return this.prediction.advance(seconds, takeCommand, held);
    if (this.confirmed && this.side === NOBODY) {
      const { tick } = this.confirmed.world;
      const pace = clamp((this.room.state.tick - tick) / SPECTATOR_LAG_TICKS, 0.7, 1.3);
      this.confirmUpTo(tick + this.spectatorClock.ticksDue(seconds, pace));
    }
    return new Map();
  }

  readyIfWatched(): void {
    const { room, side } = this;
    const seat = room.state.seats[side];
    if (this.isAboutToBegin && seat && !seat.isReady && this.isWatched()) room.send(Message.ready);
  }

  stopPredicting(): void {
    this.prediction?.dispose();
    this.prediction = undefined;
  }

  private begin({ rules, seed, commands }: Begin): void {
    this.stopPredicting();
    const { game, earlier } = this;
    const opponent = { against: "online" } as const;
    const confirmed =
      !rules && earlier?.recording.seed === seed
        ? earlier
        : Match.start(rules ? { game, opponent, rules } : setupOf(game, opponent), seed);
    this.confirmed = confirmed;
    this.isRefereed = rules !== undefined;
    this.hasEnded = false;
    this.checks = [];
    this.deduplicator = new EventDeduplicator();
    if (this.trust === "rebuilding") this.trust = "doubtful";
    confirmed.recording.appendText(commands, confirmed.recording.length);
    // What happened before we came is not heard.
    while (confirmed.isInThePast && !confirmed.isOver) confirmed.step();
    this.onBegin(confirmed);
  }

  private record([ticks, left, right, check]: Commands): void {
    this.confirmed?.recording.appendText([ticks, left, right]);
    if (check) this.checks.push(check);
  }

  /** Commands come just before their patch, but only the patch says which inputs they include. */
  private catchUp(): void {
    const { confirmed, side, room } = this;
    const { status, tick, forfeiter } = room.state;
    if (confirmed) {
      // A spectator's frames do this, unless the tab is hidden and there are none.
      this.confirmUpTo(side === NOBODY && status === "playing" ? tick - TICKS_PER_SECOND : tick);
      if (forfeiter >= 0 && !confirmed.isOver) confirmed.act({ type: "forfeit", side: forfeiter as Side });
      // A world that has gone wrong may end too soon or too late, and would then meet no more hashes.
      else if (this.isRefereed && confirmed.isOver !== (status === "over") && this.isUpToDate()) this.disagree();
      this.hasEnded = this.isRefereed ? confirmed.isOver : status === "over";
      // A server that can't see the end sends a few ticks too many, which no replay may have.
      if (!this.isRefereed && confirmed.isOver && confirmed.isInThePast)
        confirmed.recording.cut(confirmed.world.tick, confirmed.actionsDone);
      if (confirmed.isOver) this.prediction?.view.flush();
      if (status !== "playing" || side === NOBODY || confirmed.isOver) this.stopPredicting();
      else
        this.prediction ??= new Prediction(room, confirmed.world, side as Side, (event, at) =>
          this.announce(event, at),
        );
    }
    this.readyIfWatched();
    this.onChange();
  }

  /** False between a rematch's `begin` and the patch that goes with it. */
  private isUpToDate(): boolean {
    return this.confirmed?.recording.length === this.room.state.tick;
  }

  private confirmUpTo(tick: number): void {
    const { confirmed } = this;
    while (confirmed?.isInThePast && !confirmed.isOver && confirmed.world.tick < tick) {
      const { world } = confirmed;
      confirmed.step();
      if (this.prediction) this.prediction.confirm();
      else for (const event of world.events) this.announce(event, world.tick);
      if (confirmed.isOver || world.tick % TICKS_PER_HASH === 0) this.report();
      if (this.checks[0]?.[0] !== world.tick) continue;
      if (this.checks.shift()?.[1] !== hashWorld(world)) this.disagree();
      else if (this.trust === "doubtful") this.trust = "sure";
    }
  }

  /** Tells the server the hash of the end, or else of the newest whole second. */
  private report(): void {
    const { confirmed } = this;
    if (!confirmed || this.isRefereed || this.side === NOBODY) return;
    const { world, recording, isOver } = confirmed;
    const second = Math.floor(world.tick / TICKS_PER_HASH);
    const parts = isOver ? [world.tick, hashWorld(world), 1] : [second * TICKS_PER_HASH, recording.hashes[second], 0];
    this.room.send(Message.report, parts.join(" "));
  }

  private disagree(): void {
    if (this.trust === "rebuilding" || this.trust === "lost") return;
    this.trust = this.trust === "sure" ? "rebuilding" : "lost";
    if (this.trust === "rebuilding") this.room.send(Message.resend);
    this.onDisagreement(this.trust === "rebuilding");
  }

  private announce(event: GameEvent, tick: number): void {
    if (this.deduplicator.isNew(event, tick)) this.onEvent(event);
  }
}
