import type { Vector } from "../kit/geometry";
import type { MatchWorld } from "../match/assembly/assembly";
import { type Frame, LOCAL_VIEW, type SceneView } from "../page/frame";
import { LocalPaddles } from "../page/shell/local-paddles";
import type { Page } from "../page/shell/page";
import type { Scene, SceneName } from "../page/shell/scene";
import type { Navigation } from "../screens/parts/navigation";
import { clamp, type Side } from "../sim/court";

export type LocalNeeds = Pick<Page, "session" | "screens" | "controls">;

/** A scene whose match runs on this machine, by the session's clock. */
export abstract class LocalScene<Needs extends LocalNeeds = LocalNeeds> implements Scene {
  abstract readonly name: SceneName;
  readonly refusals: Scene["refusals"] = {};
  protected readonly isBackdrop: boolean = false;
  protected view: SceneView = LOCAL_VIEW;
  private readonly localPaddles = new LocalPaddles();
  private placed: ReadonlyMap<number, Vector> = new Map();
  /** Real time since the last frame. */
  protected seconds = 0;

  constructor(
    protected readonly page: Needs,
    protected readonly go: Navigation,
  ) {
    page.session.jumped.listen(() => {
      this.placed = new Map();
    });
  }

  get world(): MatchWorld {
    return this.page.session.match.world;
  }

  get frame(): Frame {
    const { clock } = this.page.session;
    const { world, isBackdrop, localSides, placed, seconds } = this;
    const alpha = clock.isTicking && !this.hasEnded ? clock.alpha : 1;
    return { world, view: this.view, isBackdrop, localSides, alpha, placed, seconds, isRunning: clock.isRunning };
  }

  get hasEnded(): boolean {
    return this.page.session.match.isOver;
  }

  protected get localSides(): Side[] {
    return [];
  }

  abstract enter(until: AbortSignal): void;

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

  /** A scene that always has a screen up is never asked for these. */
  escape(): unknown {
    return this.openMenu();
  }

  openMenu(): unknown {
    return undefined;
  }
}
