import { hasCode } from "../match/formats/replay";
import type { Match } from "../match/match";
import { finish } from "../match/work";
import { LOCAL_VIEW } from "../page/frame";
import { loadReplayReader, openSandbox } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import { attempt } from "../page/ui/notices";
import { Timeline } from "../screens/timeline";
import { LEFT, RIGHT } from "../sim/court";
import { isAI, isPlayed } from "../sim/state";
import { askToLeave } from "./leaving";
import { type LocalNeeds, LocalScene } from "./local-scene";

/** The replay viewer. An edit starts a new future, which is then a match like any other. */
export class ReplayScene extends LocalScene<LocalNeeds & Pick<Page, "systems">> {
  readonly name = "replay";
  protected override view = { ...LOCAL_VIEW, titlePrefix: "Replay: ", hasResult: false };
  /** Whether the viewer was opened from a local match's result, to which it then goes back. */
  private cameFromResult = false;

  /** The debugger has the same one. */
  readonly timeline = new Timeline(this.page, {
    onToggle: (): unknown => this.togglePause(),
    onTakeOver: (): void => this.takeOver(),
    onClose: (): unknown => this.openMenu(),
  });

  override get hasEnded(): boolean {
    return super.hasEnded || !this.page.session.match.isInThePast;
  }

  /** Opens a replay, paused at tick 0. If it is refused or cancelled, the current match is untouched. */
  async openFile(text: string): Promise<void> {
    const { session, screens } = this.page;
    const parts = Promise.all([loadReplayReader(), hasCode(text) && openSandbox()]);
    const [{ openReplay }] = await screens.wait(parts);
    const match = await session.waitFor("Checking the replay", openReplay(text));
    await askToLeave(this.page, "to watch this replay");
    this.open(match, false);
    session.clock.freeze();
  }

  async watchCurrent(): Promise<void> {
    const { session } = this.page;
    await askToLeave(this.page, "to watch the replay");
    this.open(session.match, session.scene.name === "play", session.doc);
  }

  enter(until: AbortSignal): void {
    const { session } = this.page;
    session.interrupted.listen(() => session.clock.freeze(), until);
    session.edited.listen(() => attempt(() => this.go.openMatch({ moment: true })), until);
  }

  /** Closes the viewer. */
  override async openMenu(): Promise<void> {
    const { session } = this.page;
    if (!this.cameFromResult) return this.go.title();
    await session.seek(session.match.recording.length);
    session.clock.setSpeed(1);
    session.resume();
    await this.go.openMatch({ moment: true });
    session.scene.openMenu();
  }

  /** At the viewer's end, it plays from the start. */
  async togglePause(): Promise<void> {
    const { session } = this.page;
    const isAtEnd = session.scene === this && !session.match.isInThePast;
    if (isAtEnd) await session.seek(session.match.firstTick);
    if (isAtEnd || session.isPaused) session.resume();
    else session.clock.freeze();
  }

  /** Gives a paddle to the player. In a replay of two people, the AI takes the other. */
  private takeOver(): void {
    const { session } = this.page;
    const { world, clock } = session;
    const hasRightPlayer = isPlayed(world, RIGHT) && !isAI(world, RIGHT);
    const isRightAlone = hasRightPlayer && isAI(world, LEFT);
    const needsAI = hasRightPlayer && !isRightAlone && session.scene === this;
    session.act({ type: "seat", side: isRightAlone ? RIGHT : LEFT, ai: false });
    if (needsAI) session.act({ type: "seat", side: RIGHT, ai: true });
    session.resume();
    clock.setSpeed(1);
    clock.delayResume();
  }

  private open(match: Match, cameFromResult: boolean, doc?: GameDocument): void {
    this.cameFromResult = cameFromResult;
    this.page.session.enter(this, match, doc);
    finish(match.seek(match.firstTick));
  }
}
