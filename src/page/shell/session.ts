import type { Controls } from "../controls/controls";
import type { Action } from "../../match/actions";
import type { Frame, Point, Role } from "../frame";
import type { FormerFuture } from "../../match/history/futures";
import { LocalPaddles } from "./local-paddles";
import { Match } from "../../match/match";
import type { Remote } from "./remote";
import { MODES, rulesFor } from "../../catalog/modes";
import { AT_THE_END, type SystemStep, stepOneSystem } from "../../match/history/step-system";
import type { Work } from "../../match/work";
import type { Command } from "../../sim/command";
import { clamp, LEFT, RIGHT, SIDES, type Side } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import { isAI } from "../../sim/state";
import type { World } from "../../sim/world";
import { Clock } from "./clock";
import { Signal } from "./signal";

/** The match on screen, run by its clock. */
export class Session {
  readonly clock = new Clock();
  readonly heard = new Signal<GameEvent>();
  /** Time has jumped: to another match, or within this one. */
  readonly jumped = new Signal();
  readonly acted = new Signal<Action>();
  readonly stepped = new Signal<SystemStep>();
  match = Match.start(rulesFor(MODES.watch), 0);
  /** What the last action in the past replaced, or the last change of code while time stood still. */
  former: FormerFuture | undefined;
  role: Role = "demo";
  /** Seconds since a match was won while time ran. */
  sinceWon = Infinity;
  /** Runs the match in place of this class while it is online. */
  remote: Remote | undefined;

  /** Set by the debugger. It is given each system's turn to run while time passes, and says whether to stop there. */
  breaksAfter: ((turn: () => void) => boolean) | undefined;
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

  /** Someone is playing, watching or waiting for an opponent. */
  get isLive(): boolean {
    return this.remote ? !this.match.isOver : this.role !== "demo" && !this.isPaused && !this.hasEnded;
  }

  get localSides(): Side[] {
    if (this.remote) return SIDES.filter((side) => side === this.remote?.side);
    return this.role === "play" ? SIDES.filter((side) => !isAI(this.world, side)) : [];
  }

  get frame(): Frame {
    const { role, localSides, placed, seconds, remote } = this;
    const world = remote?.shown ?? this.world;
    const isRunning = remote ? true : this.clock.isRunning;
    const alpha = remote?.alpha ?? (this.clock.isTicking && !this.hasEnded ? this.clock.alpha : 1);
    return { world, role, courtName: this.match.courtName, localSides, alpha, placed, seconds, isRunning };
  }

  private get hasEnded(): boolean {
    return this.match.isOver || (this.role === "replay" && !this.match.isInThePast);
  }

  open(match: Match, role: Role): void {
    Object.assign(this, { match, role, remote: undefined, former: undefined, placed: new Map() });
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
    this.sinceWon += this.seconds;
    for (; due > 0 && !clock.isFrozen && !this.hasEnded; due--) {
      this.playTick();
      if (this.match.isOver) this.sinceWon = 0;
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
    if (this.hasEnded) throw new Error(AT_THE_END);
    const step = stepOneSystem(this.match, this.takeCommands());
    this.clock.freeze();
    if (this.match.cursor === 0) this.announceTick();
    this.stepped.send(step);
    return step;
  }

  *seek(tick: number, cursor = 0): Work<void> {
    this.refuseOnline();
    try {
      yield* this.match.goTo({ tick, cursor });
    } finally {
      this.jumped.send();
    }
  }

  /** In a replay this starts a new future, which is then a game like any other. */
  act(action: Action): number {
    this.refuseOnline();
    const { match } = this;
    const branches = match.isInThePast || (this.isPaused && (action.type === "load" || action.type === "unload"));
    const former = branches ? { recording: match.recording.copy(), branch: match.moment } : this.former;
    const spawned = match.act(action);
    this.former = former;
    if (this.role === "replay") this.role = "play";
    this.acted.send(action);
    return spawned;
  }

  /** One of the many edits of a drag, of which only the last is kept. */
  drag(edit: Action & { type: "edit" }): void {
    this.refuseOnline();
    this.clock.freeze();
    if (this.match.isInThePast || this.role === "replay") this.act(edit);
    else this.match.amend(edit);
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

  /** Undoes the last branch. */
  *restoreFormer(): Work<void> {
    const { former, match, role } = this;
    if (!former) return;
    const restored = new Match(former.recording, match.keyframes.copyUpTo(former.branch.tick));
    restored.maySetRecords = false;
    yield* restored.goTo(former.branch);
    this.open(restored, role);
    this.clock.freeze();
  }

  refuseOnline(): void {
    if (this.remote)
      throw new Error("An online match belongs to the server: it can be read, but not changed or paused.");
  }

  private playTick(): void {
    const { match, clock, breaksAfter } = this;
    const commands = this.takeCommands();
    if (!breaksAfter) match.step(...commands);
    else {
      do if (breaksAfter(() => match.stepSystem(...commands))) clock.freeze();
      while (match.cursor > 0 && !clock.isFrozen);
    }
    if (match.cursor === 0) this.announceTick();
  }

  private takeCommands(): [Command, Command] {
    return this.controls.take(this.localSides.length === 1);
  }

  private announceTick(): void {
    for (const event of this.world.events) this.heard.send(event);
  }
}
