import type { Room } from "@colyseus/sdk";
import { decodeCommands } from "../match/command-text";
import { FixedStep } from "../match/fixed-step";
import type { Point } from "../match/frame";
import { Match } from "../match/match";
import type { Command } from "../sim/command";
import { clamp, NOBODY, type Side, TICKS_PER_SECOND } from "../sim/court";
import type { GameEvent } from "../sim/events";
import type { World } from "../sim/world";
import { EventDeduplicator } from "./event-deduplicator";
import { Prediction } from "./prediction";
import { type Begin, type Commands, Message, type RoomState } from "./protocol";

export type PongRoom = Room<unknown, RoomState>;

/** A spectator watches this far behind the server, so that uneven packets don't show. */
const SPECTATOR_LAG_TICKS = 12;

/** The match in a room, as the server has confirmed it and as this player predicts it. It needs no page. */
export class OnlineMatch {
  /** Runs only on commands from the server, so it is also the replay. */
  confirmed: Match | undefined;
  onBegin: (confirmed: Match) => void = () => {};
  onEvent: (event: GameEvent) => void = () => {};
  /** The confirmed match or the room's state has moved on. */
  onChange: () => void = () => {};
  /** False while the player is in another window, as a host who is sending the link usually is. */
  isWatched: () => boolean = () => true;
  private prediction: Prediction | undefined;
  private deduplicator = new EventDeduplicator();
  private readonly spectatorClock = new FixedStep();

  constructor(readonly room: PongRoom) {
    room.onMessage<Begin>(Message.begin, (begin) => this.begin(begin));
    room.onMessage<Commands>(Message.commands, (commands) => this.record(commands));
    room.onStateChange(() => this.catchUp());
    room.onDrop(() => this.stopPredicting());
  }

  get side(): number {
    return [...(this.room.state.seats ?? [])].findIndex(({ sessionId }) => sessionId === this.room.sessionId);
  }

  /** Both players are here, and the match waits only for them to look. */
  get isAboutToBegin(): boolean {
    const { status, seats } = this.room.state;
    return status === "waiting" && [...seats].every(({ isConnected }) => isConnected);
  }

  /** The world to show. */
  get world(): World | undefined {
    return this.prediction?.world ?? this.confirmed?.world;
  }

  get alpha(): number {
    return this.side === NOBODY && this.room.state.status === "playing" ? this.spectatorClock.alpha : 1;
  }

  advance(seconds: number, takeCommand: () => Command, held: Command): ReadonlyMap<number, Point> {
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
    if (this.isAboutToBegin && side !== NOBODY && !room.state.seats[side].isReady && this.isWatched())
      room.send(Message.ready);
  }

  private begin({ rules, seed, commands }: Begin): void {
    this.stopPredicting();
    const confirmed = Match.start(rules, seed);
    this.confirmed = confirmed;
    this.deduplicator = new EventDeduplicator();
    this.record(commands);
    // What happened before we came is not heard.
    while (confirmed.isInThePast && !confirmed.isOver) confirmed.step();
    this.onBegin(confirmed);
    this.catchUp();
  }

  private record([ticks, ...texts]: Commands): void {
    const [left, right] = texts.map((text) => decodeCommands(ticks, text));
    for (let tick = 0; tick < ticks; tick++) this.confirmed?.recording.append(left[tick], right[tick]);
  }

  /** Commands come just before their patch, but only the patch says which inputs they include. */
  private catchUp(): void {
    const { confirmed, side, room } = this;
    const { status, tick, forfeiter } = room.state;
    if (confirmed) {
      // A spectator's frames do this, unless the tab is hidden and there are none.
      this.confirmUpTo(side === NOBODY && status === "playing" ? tick - TICKS_PER_SECOND : tick);
      if (forfeiter >= 0 && !confirmed.isOver) confirmed.act({ type: "forfeit", side: forfeiter as Side });
      if (status !== "playing" || side === NOBODY) this.stopPredicting();
      else
        this.prediction ??= new Prediction(room as Room, confirmed.world, side as Side, (world) =>
          this.announce(world),
        );
    }
    this.readyIfWatched();
    this.onChange();
  }

  private confirmUpTo(tick: number): void {
    const { confirmed } = this;
    while (confirmed?.isInThePast && !confirmed.isOver && confirmed.world.tick < tick) {
      confirmed.step();
      this.announce(confirmed.world);
    }
  }

  private announce({ events, tick }: World): void {
    for (const event of events.list()) if (this.deduplicator.isNew(event, tick)) this.onEvent(event);
  }

  private stopPredicting(): void {
    this.prediction?.dispose();
    this.prediction = undefined;
  }
}
