import type { Game } from "../catalog/games";
import type { Vector } from "../kit/geometry";
import type { MatchWorld } from "../match/assembly";
import { playedGame } from "../match/setup";
import { type Frame, LOCAL_VIEW } from "../page/frame";
import { LocalPaddles } from "../page/shell/local-paddles";
import type { Page } from "../page/shell/page";
import type { Scene, SceneName } from "../page/shell/scene";
import { clamp, type Side } from "../sim/court";

export type LocalNeeds = Pick<Page, "session" | "screens" | "controls">;

/** A scene whose match runs on this machine, by the session's clock. */
export abstract class LocalScene<Needs extends LocalNeeds = LocalNeeds> implements Scene {
  abstract readonly name: SceneName;
  readonly refusals: Scene["refusals"] = {};
  readonly hasLoadedFeatures: boolean = true;
  protected readonly isBackdrop: boolean = false;
  protected readonly view = LOCAL_VIEW;
  private readonly localPaddles = new LocalPaddles();
  private placed: ReadonlyMap<number, Vector> = new Map();
  private seconds = 0;

  constructor(protected readonly page: Needs) {
    page.session.jumped.listen(() => {
      this.placed = new Map();
    });
  }

  get world(): MatchWorld {
    return this.page.session.match.world;
  }

  get game(): Game {
    return playedGame(this.world.assembly);
  }

  get frame(): Frame {
    const { clock } = this.page.session;
    const { world, isBackdrop, localSides, placed, seconds } = this;
    const alpha = clock.isTicking && !this.hasEnded ? clock.alpha : 1;
    return { world, view: this.view, isBackdrop, localSides, alpha, placed, seconds, isRunning: clock.isRunning };
  }

  get isLive(): boolean {
    return !this.isBackdrop && !this.page.session.isPaused && !this.hasEnded;
  }

  get hasEnded(): boolean {
    return this.page.session.match.isOver;
  }

  protected get localSides(): Side[] {
    return [];
  }

  /** Runs the ticks that this much real time has earned. */
  advance(seconds: number, gameSpeed = 1): void {
    const { session, controls } = this.page;
    const { clock } = session;
    this.seconds = clamp(seconds, 0, 0.1);
    for (let due = clock.ticksDue(seconds, gameSpeed); due > 0 && !clock.isFrozen && !this.hasEnded; due--)
      session.playTick();
    const sides = clock.isTicking && !this.hasEnded && !session.match.isInThePast ? this.localSides : [];
    const commandOf = (side: Side): number => controls.peek(sides.length === 1 ? "lone" : side);
    this.placed = this.localPaddles.place(this.world, sides, commandOf, clock.alpha);
  }

  escape(): void {
    this.page.screens.back();
  }
}
