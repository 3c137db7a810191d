import type { Action } from "../../match/actions";
import type { MatchWorld } from "../../match/assembly";
import type { FormerFuture } from "../../match/history/futures";
import { AT_THE_END, type SystemStep, stepOneSystem } from "../../match/history/step-system";
import { Match } from "../../match/match";
import type { Command } from "../../sim/command";
import type { GameEvent } from "../../sim/events";
import type { Controls } from "../controls/controls";
import { Signal } from "../signal";
import type { Documents } from "../storage/documents";
import type { GameDocument } from "../storage/game-document";
import { recordKey } from "../storage/records";
import { Clock } from "./clock";
import { LongWork } from "./long-work";
import type { Permission, Scene } from "./scene";

/** The scene that the page is in, its match and its clock, and what the tools may do to them. */
export class Session {
  readonly clock = new Clock();
  readonly longWork = new LongWork(this.clock);
  readonly heard = new Signal<GameEvent>();
  /** Time has jumped: to another match, or within this one. */
  readonly jumped = new Signal();
  readonly acted = new Signal<Action>();
  readonly stepped = new Signal<SystemStep>();
  /** The match on screen has been given to another document. */
  readonly reassigned = new Signal();
  /** The page enters its first scene before anything reads these three. */
  scene!: Scene;
  match!: Match;
  /** The document that the match came from. It may have changed since. */
  doc!: GameDocument;
  /** What the match's records are under. It stays when typing turns a game that was sent into a copy. */
  recordKey = "";
  /** What the last action in the past replaced, or the last change of code while time stood still. */
  former: FormerFuture | undefined;
  /** Set by the debugger. It is given each system's turn to run while time passes, and says whether to stop there. */
  breaksAfter: ((turn: () => void) => boolean) | undefined;

  constructor(
    private readonly controls: Controls,
    private readonly documents: Documents,
  ) {}

  get world(): MatchWorld {
    return this.scene.world;
  }

  get isPaused(): boolean {
    return this.clock.isPaused;
  }

  /** Leaves one scene for another. With no match, the one that is on screen goes on in the new scene. */
  enter(scene: Scene, match?: Match, doc?: GameDocument): void {
    this.scene?.exit?.();
    this.scene = scene;
    if (match) {
      this.longWork.cancel();
      this.show(match, doc);
    }
    scene.enter?.();
  }

  /** Puts another match on screen, in the same scene. With no document, it gets a new one. */
  show(match: Match, doc = this.documents.create(match.setup.game)): void {
    this.match = match;
    this.setDocument(doc);
    this.former = undefined;
    this.clock.restart();
    this.controls.reset();
    this.jumped.send();
  }

  reassign(doc: GameDocument): void {
    this.setDocument(doc);
    this.reassigned.send();
  }

  allows(permission: Permission): boolean {
    return this.scene.refusals[permission] === undefined;
  }

  require(permission: Permission): void {
    if (!this.allows(permission)) throw new Error(this.scene.refusals[permission]);
  }

  freeze(): void {
    this.require("pause");
    this.clock.freeze();
  }

  resume(): void {
    if (this.clock.isPaused) this.controls.forgetTaps();
    this.clock.resume();
  }

  /** Goes on with work that leaves the scene, once the scene has asked the player, if it must. */
  leaveFor(work: () => unknown): unknown {
    return this.scene.askToLeave ? this.scene.askToLeave(work) : work();
  }

  /** Runs one tick of play, or as much of it as comes before a break. */
  playTick(): void {
    const { match, clock, breaksAfter } = this;
    const commands = this.takeCommands();
    if (!breaksAfter) match.step(...commands);
    else {
      do if (breaksAfter(() => match.stepSystem(...commands))) clock.freeze();
      while (match.cursor > 0 && !clock.isFrozen);
    }
    if (match.cursor === 0) this.announceTick();
  }

  step(ticks: number): void {
    this.require("pause");
    for (let done = 0; done < ticks && !this.scene.hasEnded; done++) {
      this.match.step(...this.takeCommands());
      this.announceTick();
    }
  }

  /** Runs the next system that is on, and stops time there. */
  stepSystem(): SystemStep {
    this.require("pause");
    if (this.scene.hasEnded) throw new Error(AT_THE_END);
    const step = stepOneSystem(this.match, this.takeCommands());
    this.clock.freeze();
    if (this.match.cursor === 0) this.announceTick();
    this.stepped.send(step);
    return step;
  }

  async seek(tick: number, cursor = 0): Promise<void> {
    this.require("rewind");
    try {
      await this.longWork.run("Seeking", this.match.goTo({ tick, cursor }));
    } finally {
      this.jumped.send();
    }
  }

  act(action: Action): number {
    this.require("edit");
    const { match } = this;
    const branches = match.isInThePast || (this.isPaused && (action.type === "load" || action.type === "unload"));
    const former = branches ? { recording: match.recording.copy(), branch: match.moment } : this.former;
    const spawned = match.act(action);
    this.former = former;
    this.scene.edited?.();
    this.acted.send(action);
    return spawned;
  }

  /** One of the many edits of a drag, of which only the last is kept. */
  drag(edit: Action & { type: "edit" }): void {
    this.require("edit");
    this.clock.freeze();
    if (this.match.isInThePast) this.act(edit);
    else {
      this.match.amend(edit);
      this.scene.edited?.();
    }
  }

  /** While time stands still, an action in place of the last, which is one of its kind. The old future stays the one before both. */
  replaceLastAction(action: Action): void {
    const { match, former } = this;
    // A load may be followed by the switches that it has undone.
    const index = match.recording.actions.findLastIndex(({ type }) => type !== "switch");
    const last = match.recording.actions[index];
    const isLast =
      last?.type === action.type && last.tick === match.world.tick && match.cursor === 0 && !match.isInThePast;
    const replaced = isLast ? match.recording.actions.slice(index) : [];
    for (const _ of replaced) match.takeBack();
    try {
      this.act(action);
    } catch (error) {
      for (const each of replaced) match.act(each);
      throw error;
    }
    if (isLast) this.former = former;
  }

  /** Undoes the last branch. */
  async restoreFormer(): Promise<void> {
    this.require("rewind");
    const { former, match } = this;
    if (!former) return;
    const restored = new Match(former.recording, match.keyframes.copyUpTo(former.branch.tick));
    await this.longWork.run("Going back", restored.goTo(former.branch));
    this.show(restored, this.doc);
    this.clock.freeze();
  }

  private setDocument(doc: GameDocument): void {
    this.doc = doc;
    this.recordKey = recordKey(this.match.setup.game, doc);
  }

  private takeCommands(): [Command, Command] {
    return this.controls.take(this.scene.frame.localSides.length === 1);
  }

  private announceTick(): void {
    for (const event of this.world.events) this.heard.send(event);
  }
}
