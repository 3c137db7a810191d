import type { Controls } from "../controls/controls";
import type { Frame, Point, Role } from "../match/frame";
import { LocalPaddles } from "../match/local-paddles";
import { Match } from "../match/match";
import type { Remote } from "../match/remote";
import { type SystemStep, stepOneSystem } from "../match/step-system";
import type { Work } from "../match/work";
import type { Action } from "../sim/actions";
import type { Command } from "../sim/command";
import { clamp, LEFT, RIGHT, SIDES, type Side } from "../sim/court";
import type { EventType, GameEvent } from "../sim/events";
import { MODES, rulesFor } from "../sim/rules";
import { isAI, type World } from "../sim/world";
import { Clock } from "./clock";
import { Signal } from "./signal";

/** The match on screen, run by its clock. */
export class Session {
  readonly clock = new Clock();
  readonly heard = new Signal<GameEvent>();
  /** Time has jumped: to another match, or within this one. */
  readonly jumped = new Signal();
  readonly stepped = new Signal<SystemStep>();
  match = Match.start(rulesFor(MODES.watch), 0);
  role: Role = "demo";
  /** Runs the match in place of this class while it is online. */
  remote: Remote | undefined;

  /** Events that stop time, while `mayBreak`. */
  readonly breakOn = new Set<EventType>();
  mayBreak = false;

  private readonly localPaddles = new LocalPaddles();
  private seconds = 0;
  private placed: ReadonlyMap<number, Point> = new Map();

  constructor(
    private readonly controls: Controls,
    /** The slower game speed that a player may choose. */
    private readonly assist: () => number,
  ) {}

  get world(): World {
    return this.remote?.world ?? this.match.world;
  }

  get isPaused(): boolean {
    return !this.remote && this.clock.isPaused;
  }

  get localSides(): Side[] {
    if (this.remote) return SIDES.filter((side) => side === this.remote?.side);
    return this.role === "play" ? SIDES.filter((side) => !isAI(this.world, side)) : [];
  }

  get frame(): Frame {
    const { world, role, localSides, placed, seconds, remote } = this;
    const isRunning = remote ? true : this.clock.isRunning;
    const alpha = remote?.alpha ?? (this.clock.isTicking && !this.hasEnded ? this.clock.alpha : 1);
    return { world, role, localSides, alpha, placed, seconds, isRunning };
  }

  private get hasEnded(): boolean {
    return this.match.isOver || (this.role === "replay" && !this.match.isInThePast);
  }

  open(match: Match, role: Role): void {
    Object.assign(this, { match, role, remote: undefined, placed: new Map() });
    this.clock.restart();
    if (role === "demo") this.clock.setSpeed(1);
    this.controls.release();
    this.jumped.send();
  }

  /** Runs the ticks that this much real time has earned. */
  advance(seconds: number): void {
    this.seconds = clamp(seconds, 0, 0.1);
    if (this.remote) {
      this.placed = this.remote.advance(seconds, () => this.controls.take(true)[0], this.controls.peek("lone"));
      return;
    }
    const { clock } = this;
    let due = clock.ticksDue(seconds, this.role === "play" ? this.assist() : 1);
    for (; due > 0 && !clock.isFrozen && !this.hasEnded; due--) {
      this.step(1);
      if (this.mayBreak) for (const type of this.breakOn) if (this.world.events.countOf(type) > 0) clock.freeze();
    }
    const { frame } = this;
    const isLive = clock.isTicking && !this.hasEnded && !this.match.isInThePast;
    const peek = (side: Side): Command => this.controls.peek(frame.localSides.length === 1 ? "lone" : side);
    this.placed = this.localPaddles.place(this.world, isLive ? frame.localSides : [], peek, this.clock.alpha);
  }

  step(ticks: number): void {
    this.refuseOnline();
    for (let done = 0; done < ticks && !this.hasEnded; done++) {
      this.match.step(...this.takeCommands());
      this.announceTick();
    }
  }

  /** Runs the next system that is on, and stops time there. */
  stepSystem(): SystemStep {
    this.refuseOnline();
    if (this.hasEnded) throw new Error("This is the end of the match: seek back to step through it.");
    const step = stepOneSystem(this.match, this.takeCommands());
    this.clock.freeze();
    if (this.match.cursor === 0) this.announceTick();
    this.stepped.send(step);
    return step;
  }

  *seek(tick: number): Work<void> {
    this.refuseOnline();
    try {
      yield* this.match.seek(tick);
    } finally {
      this.jumped.send();
    }
  }

  /** In a replay this starts a new future, which is then a game like any other. */
  act(action: Action): number {
    this.refuseOnline();
    const spawned = this.match.act(action);
    if (this.role === "replay") this.role = "play";
    return spawned;
  }

  /** Gives the left paddle to the player. The right one goes to the AI if its player was far away. */
  takeOver(): void {
    const { rules } = this.world;
    const isRightAlone = isAI(this.world, LEFT) && !isAI(this.world, RIGHT);
    this.act({ type: "seat", side: isRightAlone ? RIGHT : LEFT, ai: false });
    if (rules.mode === "online") this.act({ type: "seat", side: RIGHT, ai: true });
    this.clock.resume();
    this.clock.setSpeed(1);
    this.clock.giveBreather();
  }

  refuseOnline(): void {
    if (this.remote)
      throw new Error("An online match belongs to the server: it can be read, but not changed or paused.");
  }

  private takeCommands(): [Command, Command] {
    return this.controls.take(this.localSides.length === 1);
  }

  private announceTick(): void {
    for (const event of this.world.events.list()) this.heard.send(event);
  }
}
