import { type Client, CloseCode, matchMaker, Room } from "@colyseus/core";
import type { Game } from "../catalog/games";
import {
  BEATS_PER_SECOND,
  Closed,
  HOST_RETURN_SECONDS,
  Message,
  PREVIEWER,
  RETURN_SECONDS,
  type RuleSet,
  SEEKER,
  STEPS_PER_SECOND,
  type Status,
  TICKS_PER_STEP,
} from "../match/formats/protocol";
import { ALL_BUTTONS, MAX_COMMAND, MIN_COMMAND, withButtons } from "../sim/command";
import { clamp, NOBODY, SIDES, type Side, TICKS_PER_SECOND } from "../sim/court";
import { HashComparer } from "./hash-comparer";
import {
  CATCH_UPS_PER_MINUTE,
  GRACE_SECONDS,
  IDLE_SECONDS,
  MAX_MATCH_SECONDS,
  MAX_MESSAGES_PER_SECOND,
  MAX_SPECTATORS,
} from "./limits";
import type { Listing } from "./listing";
import { Referee } from "./referee";
import type { Relay } from "./relay";
import { InputSchema, RoomSchema } from "./room-state";
import { Seat } from "./seat";

export interface RoomRequest {
  readonly game: Game;
  /** Only for a quick match: what its players are seeking. */
  readonly quick?: RuleSet;
}

/** Written by our matchmaking route, never by the client. */
export interface RoomOptions extends RoomRequest {
  listing: Listing;
  /** Gives the room back to its owner's quota. */
  release(): void;
}

const PATCHES_PER_SECOND = 30;
/** Time for both players to find the ball again. */
const RESUME_SECONDS = 2;
/** A new room waits this long for whoever asked for it, and a seat for a connection that has begun. */
const ARRIVAL_SECONDS = 8;
const RENEWAL_MS = 2000;

/**
 * Who sits where, and when the match runs, waits and ends. A seat belongs to a key and not to a connection, since
 * Colyseus's own reconnection loses a seat when the line fails again during its handshake.
 */
export class PongRoom extends Room<{ state: RoomSchema; input: InputSchema }> {
  override state = new RoomSchema({
    status: "waiting",
    tick: 0,
    beat: 0,
    secondsLeft: 0,
    forfeiter: NOBODY,
    dispute: "",
  });
  override inputs = this.defineInput(InputSchema, {
    sanitize: { command: [MIN_COMMAND, withButtons(MAX_COMMAND, ALL_BUTTONS)] },
  });
  override maxMessagesPerSecond = MAX_MESSAGES_PER_SECOND;
  override patchRate = 1000 / PATCHES_PER_SECOND;
  override autoDispose = false;
  options!: RoomOptions;
  private readonly seats = SIDES.map(() => new Seat());
  /** By session id, for players and spectators. */
  private readonly keys = new Map<string, string>();
  private relay: Relay | undefined;
  /** Seconds by the room's clock. */
  private statusSince = 0;
  private metAt = 0;
  private emptyUntil = ARRIVAL_SECONDS;
  private catchUps = 0;

  override onCreate({ room: options }: { room: () => RoomOptions }): void {
    // Colyseus's clock reads the date, which can be set.
    Object.assign(this.clock, { now: () => performance.now() });
    this.clock.start();
    this.options = options();
    this.roomId = this.options.listing.pass.roomId;
    for (const { state } of this.seats) this.state.seats.push(state);
    this.onMessage(Message.seat, (client) => this.arrive(client));
    this.onMessage(Message.ready, (client) => this.markReady(client));
    this.onMessage(Message.resend, (client) => this.catchUps < CATCH_UPS_PER_MINUTE && this.catchUp(client));
    this.onMessage(Message.report, (client, text: string) => this.hearReport(client, text));
    this.setFixedTimestep(() => this.step(), STEPS_PER_SECOND, { subSteps: TICKS_PER_STEP });
    this.clock.setInterval(() => this.renewListing(), RENEWAL_MS);
    this.clock.setInterval(() => {
      this.catchUps = 0;
    }, 60_000);
  }

  /** The close code and the reason, if this key may not come in. */
  refusalOf(key: string): [number, string] | undefined {
    if (this.seats.some((seat) => seat.key === key)) return undefined;
    if (key.startsWith(SEEKER) && !this.isSeeking) return [Closed.seekAgain, "The seat has been taken."];
    const isSeatFree = this.seats.some(({ state }) => !state.isTaken);
    if (isSeatFree && !key.startsWith(PREVIEWER))
      return this.relay && [Closed.refused, `The match in room ${this.roomId} has ended.`];
    const watchers = [...this.keys].filter(([id, other]) => other !== key && this.sideOf(id) === NOBODY);
    const isFull = watchers.length >= MAX_SPECTATORS || this.catchUps >= CATCH_UPS_PER_MINUTE;
    return isFull
      ? [Closed.refused, "That room is full: it has two players, and all the spectators that it can take."]
      : undefined;
  }

  override onJoin(client: Client, { key }: { key: string }): void {
    for (const [sessionId, other] of this.keys) {
      if (other !== key) continue;
      this.onLeave({ sessionId } as Client, Closed.replaced);
      this.clients.get(sessionId)?.leave(Closed.replaced);
    }
    this.keys.set(client.sessionId, key);
    client.send(Message.game, JSON.stringify(this.options.game));
    if (key.startsWith(PREVIEWER)) {
      this.catchUps++;
      return;
    }
    this.emptyUntil = 0;
    const seat = this.seats.find((each) => each.key === key) ?? this.seats.find(({ state }) => !state.isTaken);
    if (seat && !seat.state.isTaken && !this.relay) seat.take(key, this.now);
    if (seat?.state.isTaken) seat.sessionId = client.sessionId;
    // The seat comes last, so that a page says that it has arrived only once it has played the match so far.
    this.catchUp(client);
    client.send(Message.seat, seat ? this.seats.indexOf(seat) : NOBODY);
    this.renewListing();
  }

  override onLeave({ sessionId }: Client, code: number): void {
    const side = this.sideOf(sessionId);
    this.keys.delete(sessionId);
    if (side === NOBODY) return;
    // A quick match that is still looking must not pair anyone with a player who has gone.
    if (code === CloseCode.CONSENTED || this.isSeeking) this.vacate(side);
    else this.seats[side].drop(this.now);
    if (this.isUnderWay) this.setStatus("held");
  }

  override onBeforePatch(): void {
    const commands = this.relay?.publish();
    if (commands) this.broadcast(Message.commands, commands);
    this.state.tick = this.relay?.tick ?? 0;
    this.state.beat = Math.floor(this.now * BEATS_PER_SECOND) % 100;
  }

  override onDispose(): Promise<unknown> {
    this.options.release();
    return this.options.listing.withdraw();
  }

  private get now(): number {
    return this.clock.elapsedTime / 1000;
  }

  private get isUnderWay(): boolean {
    return this.state.status !== "waiting" && this.state.status !== "over";
  }

  private get areBothConnected(): boolean {
    return this.seats.every(({ state }) => state.isConnected);
  }

  private get isSeeking(): boolean {
    return this.options.quick !== undefined && !this.relay && this.seats.some(({ state }) => !state.isTaken);
  }

  private sideOf(sessionId: string): number {
    return this.seats.findIndex((seat) => seat.sessionId === sessionId);
  }

  private setStatus(status: Status): void {
    this.state.status = status;
    this.statusSince = this.now;
  }

  /** Two rooms can be seeking after an outage, or when a pair has parted. One seeker then goes to the other. */
  private async renewListing(): Promise<void> {
    const isSecond = await this.options.listing.renew(this.isSeeking);
    if (isSecond && this.isSeeking) await this.disconnect(Closed.seekAgain);
  }

  private catchUp(client: Client): void {
    if (!this.relay) return;
    this.catchUps++;
    client.send(Message.begin, this.relay.soFar());
  }

  private arrive({ sessionId }: Client): void {
    const seat = this.seats[this.sideOf(sessionId)];
    if (!seat || seat.state.isConnected) return;
    seat.arrive(this.now, RESUME_SECONDS);
    this.metAt = this.now;
    if (this.areBothConnected && this.state.status === "held") this.setStatus("resuming");
  }

  private vacate(side: number): void {
    const seat = this.seats[side];
    seat.vacate();
    if (!this.relay) seat.key = "";
    for (const { state } of this.seats) state.isReady = false;
    if (!this.isUnderWay) return;
    this.state.forfeiter = side;
    this.setStatus("over");
  }

  private markReady({ sessionId }: Client): void {
    const seat = this.seats[this.sideOf(sessionId)];
    if (!seat || this.isUnderWay) return;
    seat.state.isReady = true;
    if (this.seats.every(({ state }) => state.isReady)) this.begin();
  }

  private hearReport({ sessionId }: Client, text: string): void {
    const side = this.sideOf(sessionId);
    if (side !== NOBODY && this.relay instanceof HashComparer) this.relay.hear(side as Side, text);
  }

  private begin(): void {
    for (const seat of this.seats) seat.beginMatch(this.now);
    const { game } = this.options;
    this.relay = game.code.length > 0 ? new HashComparer() : new Referee(game);
    this.state.dispute = "";
    this.setStatus(this.areBothConnected ? "playing" : "held");
    this.broadcast(Message.begin, this.relay.soFar());
  }

  private step(): void {
    const { state, relay } = this;
    const inputs = this.seats.map(({ sessionId }) => this.inputs.get(sessionId));
    if (relay && state.status === "playing") relay.step(inputs);
    // Acknowledged and thrown away, so that no backlog greets the next tick.
    else for (const input of inputs) input.drain();
    if (relay?.isOver && this.isUnderWay) {
      state.dispute = relay.dispute;
      this.setStatus("over");
    }
    this.watchTheClock();
  }

  private watchTheClock(): void {
    const { state, now, seats, isUnderWay } = this;
    const most = this.relay ? RETURN_SECONDS : this.options.quick ? ARRIVAL_SECONDS : HOST_RETURN_SECONDS;
    const left = seats.map((seat) => seat.secondsLeft(now, most, isUnderWay));
    const least = Math.min(...left);
    if (least < -GRACE_SECONDS) this.evict(left.indexOf(least));
    if (state.status === "held") state.secondsLeft = clamp(Math.ceil(least), 0, RETURN_SECONDS);
    if (state.status === "resuming" && now - this.statusSince >= RESUME_SECONDS) this.setStatus("playing");
    if (state.status === "waiting" && this.areBothConnected) {
      state.secondsLeft = Math.max(Math.ceil(this.metAt + RETURN_SECONDS - now), 0);
      if (state.secondsLeft === 0) this.begin();
    }
    const isEmpty = this.clients.length === 0 && now > this.emptyUntil && !seats.some((seat) => seat.state.isTaken);
    if (isEmpty || this.isIdle()) this.disconnect(Closed.idle);
  }

  private evict(side: number): void {
    const { sessionId } = this.seats[side];
    this.vacate(side);
    // A connection that never arrived has no seat to go with it now.
    this.clients.get(sessionId)?.leave(CloseCode.MAY_TRY_RECONNECT);
  }

  private isIdle(): boolean {
    const { status } = this.state;
    if (status === "waiting" || status === "over") return this.now - this.statusSince > IDLE_SECONDS[status];
    if (!this.relay) return false;
    const { tick, lastActiveTick } = this.relay;
    return (
      tick - lastActiveTick > IDLE_SECONDS.playing * TICKS_PER_SECOND || tick > MAX_MATCH_SECONDS * TICKS_PER_SECOND
    );
  }
}

export function localRoom(code: string): PongRoom | undefined {
  return matchMaker.getLocalRoomById(code) as PongRoom | undefined;
}
