import type { Game } from "../../catalog/games";
import { type Action, changesSchedule } from "../../match/actions/actions";
import type { MatchWorld } from "../../match/assembly/assembly";
import type { FormerFuture } from "../../match/history/futures";
import { AT_THE_END, type DescribedStep, stepOneSystem } from "../../match/history/step-system";
import { Match } from "../../match/match";
import { playedGame } from "../../match/setup/setup";
import type { Work } from "../../match/work";
import type { Command } from "../../sim/command";
import type { GameEvent } from "../../sim/events";
import type { Controls } from "../controls/controls";
import { Signal } from "../signal";
import type { Documents } from "../storage/documents";
import type { GameDocument } from "../storage/game-document";
import { recordKey } from "../storage/records";
import type { Stack } from "../ui/stack";
import { Clock } from "./clock";
import { LongWork } from "./long-work";
import type { Permission, Scene } from "./scene";

/** The scene that the page is in, its match and its clock, and what the tools may do to them. */
export class Session {
  readonly clock = new Clock(() => this.screens.top !== undefined && this.isPlayedHere && !this.scene.hasEnded);
  readonly longWork = new LongWork(this.clock);
  readonly heard = new Signal<GameEvent>();
  /** Time has jumped: to another match, or within this one. */
  readonly jumped = new Signal();
  readonly acted = new Signal<Action>();
  /** Sent for each edit from outside, a drag's too, before `acted`. */
  readonly edited = new Signal();
  /** The player cannot be playing: the tab is hidden, or the picture or a gamepad is gone. */
  readonly interrupted = new Signal();
  readonly entered = new Signal();
  readonly stepped = new Signal<DescribedStep>();
  /** A `find` has given its ticks. */
  readonly searched = new Signal();
  /** The match on screen has been given to another document. */
  readonly reassigned = new Signal();
  /** The page enters its first scene before anything reads these three. */
  scene!: Scene;
  match!: Match;
  /** The document that the match came from. It may have changed since. */
  doc!: GameDocument;
  /** What the match's records are under. It stays when typing turns a game that was sent into a copy. */
  recordKey = "";
  /** How often `interrupted` has been sent. */
  interruptions = 0;
  /** What the last action in the past replaced, or the last change of code or order while time stood still. */
  former: FormerFuture | undefined;
  /** The ticks that the last `find` gave, as far as they are still in this match's past. */
  found: readonly number[] | undefined;
  /** Set by the debugger. It is given each system's turn to run while time passes, and says whether to stop there. */
  breaksAfter: ((turn: () => void) => boolean) | undefined;
  private stay = new AbortController();

  constructor(
    private readonly screens: Stack,
    private readonly controls: Controls,
    private readonly documents: Documents,
  ) {
    this.interrupted.listen(() => this.interruptions++);
  }

  get world(): MatchWorld {
    return this.scene.world;
  }

  /** The game that is open here, with all the code that runs in it: what Keep and Share give. */
  get game(): Game {
    return this.scene.name === "maker" ? this.doc.game : playedGame(this.match.world.assembly);
  }

  get isPaused(): boolean {
    return this.clock.isPaused;
  }

  /** Leaves one scene for another. With no match, the one that is on screen goes on in the new scene. */
  enter(scene: Scene, match?: Match, doc?: GameDocument): void {
    this.stay.abort();
    this.stay = new AbortController();
    this.screens.clear();
    this.scene = scene;
    if (match) {
      this.longWork.cancel();
      this.show(match, doc);
    }
    scene.enter(this.stay.signal);
    this.entered.send();
  }

  /** Puts another match on screen, in the same scene. With no document, it gets a new one. */
  show(match: Match, doc = this.documents.create(match.setup.game)): void {
    this.match = match;
    this.setDocument(doc);
    this.former = undefined;
    this.found = undefined;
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

  /** Closes the pause menu too. */
  resume(): void {
    if (this.clock.isPaused) this.controls.forgetTaps();
    if (this.clock.isInMenu) this.screens.close(this.screens.layers[0].screen.name);
    this.clock.resume();
  }

  /** Long work that the player has chosen. It stops if they choose something else. */
  waitFor<Result>(label: string, work: Work<Result>): Promise<Result> {
    // First, or stopping an earlier choice would stop this work.
    this.screens.cancel();
    return this.screens.wait(this.longWork.run(label, work), () => this.longWork.cancel());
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
  stepSystem(): DescribedStep {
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
    const branches = match.isInThePast || (this.isPaused && changesSchedule(action));
    const former = branches ? { recording: match.recording.copy(), branch: match.moment } : this.former;
    const spawned = match.act(action);
    this.former = former;
    if (branches) this.found = this.found?.filter((tick) => tick < match.world.tick);
    this.edited.send();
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
      this.edited.send();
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

  /** Unlike a backdrop, or an online match, such a match waits for a menu. */
  private get isPlayedHere(): boolean {
    return this.scene.name === "play" || this.scene.name === "replay";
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
