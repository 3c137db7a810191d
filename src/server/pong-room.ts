import { type Client, Room, ServerError } from "@colyseus/core";
import {
  CLOSED_IDLE,
  Message,
  RETURN_SECONDS,
  type RuleSet,
  STEPS_PER_SECOND,
  type Status,
  TICKS_PER_STEP,
} from "../online/protocol";
import { MAX_COMMAND, MIN_COMMAND } from "../sim/command";
import { NOBODY, SIDES, TICKS_PER_SECOND } from "../sim/court";
import {
  HOST_RETURN_SECONDS,
  IDLE_SECONDS,
  LONGEST_MATCH_SECONDS,
  MAX_MESSAGES_PER_SECOND,
  MAX_SPECTATORS,
} from "./limits";
import { Referee } from "./referee";
import { unusedCode } from "./room-code";
import type { RoomQuota } from "./room-quota";
import { InputSchema, RoomSchema, SeatSchema } from "./room-state";

/** Written by our matchmaking route, never by the client. */
export interface RoomOptions {
  rules: RuleSet;
  isPrivate: boolean;
  owner: string;
  quota: RoomQuota;
}

const PATCHES_PER_SECOND = 30;
/** Time for both players to find the ball again. */
const RESUME_SECONDS = 2;

/** Who sits where, and when the match runs, waits and ends. */
export class PongRoom extends Room<{ state: RoomSchema; input: InputSchema }> {
  override state = new RoomSchema({ status: "waiting", tick: 0, secondsLeft: 0, forfeiter: NOBODY });
  override inputs = this.defineInput(InputSchema, { sanitize: { command: [MIN_COMMAND, MAX_COMMAND] } });
  override maxMessagesPerSecond = MAX_MESSAGES_PER_SECOND;
  override patchRate = 1000 / PATCHES_PER_SECOND;
  private ruleSet: RuleSet = "versus";
  private referee: Referee | undefined;
  /** Seconds by the room's clock. */
  private statusSince = 0;
  private metAt = 0;
  private readonly droppedAt = [0, 0];
  private releaseQuota: (() => void) | undefined;

  override async onCreate({ rules, isPrivate, owner, quota }: RoomOptions): Promise<void> {
    this.roomId = await unusedCode();
    this.releaseQuota = quota.claim(owner);
    this.ruleSet = rules;
    for (const _ of SIDES) this.state.seats.push(new SeatSchema({ sessionId: "", isConnected: false, isReady: false }));
    // A quick match has two places until it begins, or a third seeker would land in it as a spectator.
    await this.setMatchmaking({ private: isPrivate, maxClients: SIDES.length + (isPrivate ? MAX_SPECTATORS : 0) });
    this.onMessage(Message.ready, (client) => this.markReady(client));
    this.setFixedTimestep(() => this.step(), STEPS_PER_SECOND, { subSteps: TICKS_PER_STEP });
  }

  override onJoin(client: Client): void {
    const freeSeat = this.state.seats.find((seat) => !seat.sessionId);
    if (freeSeat && this.referee) throw new ServerError(410, `The match in room ${this.roomId} has ended.`);
    if (freeSeat) freeSeat.sessionId = client.sessionId;
    this.welcome(client);
  }

  override onDrop(client: Client): void {
    const side = this.sideOf(client);
    if (side !== NOBODY) {
      this.state.seats[side].isConnected = false;
      this.droppedAt[side] = this.now;
      if (this.isUnderWay) this.setStatus("held");
    }
    // If the time runs out, onLeave follows.
    this.allowReconnection(client, this.referee ? RETURN_SECONDS : this.isFindable ? 0 : HOST_RETURN_SECONDS).catch(
      () => {},
    );
  }

  override onReconnect(client: Client): void {
    this.welcome(client);
  }

  override onLeave(client: Client): void {
    const side = this.sideOf(client);
    if (side === NOBODY) return;
    Object.assign(this.state.seats[side], { sessionId: "", isConnected: false });
    for (const seat of this.state.seats) seat.isReady = false;
    if (!this.isUnderWay) return;
    this.state.forfeiter = side;
    this.setStatus("over");
  }

  override onBeforePatch(): void {
    const commands = this.referee?.publish();
    if (commands) this.broadcast(Message.commands, commands);
    this.state.tick = this.referee?.world.tick ?? 0;
  }

  override onDispose(): void {
    this.releaseQuota?.();
  }

  private get now(): number {
    return this.clock.elapsedTime / 1000;
  }

  private get isUnderWay(): boolean {
    return this.state.status !== "waiting" && this.state.status !== "over";
  }

  private get areBothConnected(): boolean {
    return this.state.seats.every((seat) => seat.isConnected);
  }

  /** A quick match that is still looking must not pair anyone with a player who has gone. */
  private get isFindable(): boolean {
    return this.maxClients === SIDES.length;
  }

  private sideOf({ sessionId }: Client): number {
    return this.state.seats.findIndex((seat) => seat.sessionId === sessionId);
  }

  private setStatus(status: Status): void {
    this.state.status = status;
    this.statusSince = this.now;
  }

  private welcome(client: Client): void {
    const { seats, status } = this.state;
    const side = this.sideOf(client);
    if (side !== NOBODY) seats[side].isConnected = true;
    if (this.referee) client.send(Message.begin, this.referee.soFar());
    if (side === NOBODY || !this.areBothConnected) return;
    this.metAt = this.now;
    if (status === "held") this.setStatus("resuming");
  }

  private markReady(client: Client): void {
    const { seats } = this.state;
    const side = this.sideOf(client);
    if (side === NOBODY || this.isUnderWay) return;
    seats[side].isReady = true;
    if (seats.every((seat) => seat.isReady)) this.begin();
  }

  private begin(): void {
    const { seats } = this.state;
    if (this.isFindable)
      this.setMatchmaking({ private: true, maxClients: SIDES.length + MAX_SPECTATORS, locked: false });
    for (const seat of seats) seat.isReady = false;
    this.referee = new Referee(this.ruleSet);
    this.setStatus(this.areBothConnected ? "playing" : "held");
    this.broadcast(Message.begin, this.referee.soFar());
  }

  private step(): void {
    const { state, referee } = this;
    const inputs = SIDES.map((side) => this.inputs.get(state.seats[side].sessionId));
    if (referee && state.status === "playing") {
      referee.step(inputs);
      if (referee.isOver) this.setStatus("over");
    } else {
      // Acknowledged and thrown away, so that no backlog greets the next tick.
      for (const input of inputs) input.drain();
    }
    this.watchTheClock();
  }

  private watchTheClock(): void {
    const { state, now } = this;
    if (state.status === "waiting" && this.areBothConnected) {
      state.secondsLeft = this.secondsToWait(this.metAt);
      if (state.secondsLeft === 0) this.begin();
    }
    if (state.status === "resuming" && now - this.statusSince >= RESUME_SECONDS) this.setStatus("playing");
    if (state.status === "held") {
      const firstDrop = Math.min(...SIDES.map((side) => (state.seats[side].isConnected ? now : this.droppedAt[side])));
      state.secondsLeft = this.secondsToWait(firstDrop);
    }
    if (this.isIdle()) this.disconnect(CLOSED_IDLE);
  }

  private secondsToWait(since: number): number {
    return Math.max(Math.ceil(since + RETURN_SECONDS - this.now), 0);
  }

  private isIdle(): boolean {
    const { status } = this.state;
    if (status === "waiting" || status === "over") return this.now - this.statusSince > IDLE_SECONDS[status];
    if (!this.referee) return false;
    const { world, lastActiveTick } = this.referee;
    return (
      world.tick - lastActiveTick > IDLE_SECONDS.playing * TICKS_PER_SECOND ||
      world.tick > LONGEST_MATCH_SECONDS * TICKS_PER_SECOND
    );
  }
}
