import { exportReplay, hasCode } from "../match/formats/replay";
import type { Match } from "../match/match";
import { finish } from "../match/work";
import { LOCAL_VIEW } from "../page/frame";
import { saveFile } from "../page/shell/files";
import { loadReplayReader, openSandbox } from "../page/shell/on-demand";
import type { GameDocument } from "../page/storage/game-document";
import { runAction } from "../page/ui/actions";
import { report } from "../page/ui/notices";
import { LEFT, RIGHT } from "../sim/court";
import { isAI, isPlayed } from "../sim/state";
import { type LocalNeeds, LocalScene } from "./local-scene";
import type { PlayScene } from "./play";

/** The replay viewer. An edit starts a new future, which is then a match like any other. */
export class ReplayScene extends LocalScene {
  readonly name = "replay";
  readonly hasTimeline = true;
  protected override readonly view = { ...LOCAL_VIEW, titlePrefix: "Replay: ", afterResult: undefined };
  override readonly hasLoadedFeatures = false;
  /** Whether the viewer was opened from a local match's result, to which it then goes back. */
  private cameFromResult = false;

  constructor(
    page: LocalNeeds,
    private readonly play: PlayScene,
    private readonly loadTimeline: () => Promise<unknown>,
  ) {
    super(page);
  }

  override get hasEnded(): boolean {
    return super.hasEnded || !this.page.session.match.isInThePast;
  }

  /** Opens a replay, paused at tick 0. If it is refused or cancelled, the current match is untouched. */
  async openFile(text: string): Promise<void> {
    const { session } = this.page;
    session.require("edit");
    const [{ openReplay }] = await Promise.all([
      loadReplayReader(),
      this.loadTimeline(),
      hasCode(text) && openSandbox(),
    ]);
    this.open(await session.longWork.run("Checking the replay", openReplay(text)), false);
    session.clock.freeze();
  }

  async watchCurrent(): Promise<void> {
    const { session } = this.page;
    await this.loadTimeline();
    this.open(session.match, session.scene === this.play, session.doc);
  }

  saveCurrent(): void {
    const { match } = this.page.session;
    saveFile(
      `pong-${match.world.assembly.minigame?.name ?? match.world.rules.mode}-${match.world.seed}.json`,
      exportReplay(match),
    );
  }

  /** Gives a paddle to the player. In a replay of two people, the AI takes the other. */
  takeOver(): void {
    const { session } = this.page;
    const { world, clock } = session;
    const isReplay = session.scene === this;
    const isRightAlone = isAI(world, LEFT) && isPlayed(world, RIGHT) && !isAI(world, RIGHT);
    session.act({ type: "seat", side: isRightAlone ? RIGHT : LEFT, ai: false });
    if (!isRightAlone && isPlayed(world, RIGHT) && !isAI(world, RIGHT) && isReplay) {
      session.act({ type: "seat", side: RIGHT, ai: true });
      report("You have the left paddle, and the AI has taken the right.", 5);
    }
    session.resume();
    clock.setSpeed(1);
    clock.delayResume();
  }

  async close(): Promise<void> {
    const { session } = this.page;
    if (!this.cameFromResult) return runAction("title");
    await session.seek(session.match.recording.length);
    session.clock.setSpeed(1);
    this.play.open(session.match, session.doc);
  }

  enter(): void {
    this.page.screens.show(undefined);
  }

  override escape(): void {
    runAction("close-replay");
  }

  openMenu(): void {
    this.escape();
  }

  togglePause(): void {
    runAction("toggle-time");
  }

  interrupt(): void {
    this.page.session.clock.freeze();
  }

  edited(): void {
    this.page.session.enter(this.play);
  }

  private open(match: Match, cameFromResult: boolean, doc?: GameDocument): void {
    this.cameFromResult = cameFromResult;
    this.page.session.enter(this, match, doc);
    finish(match.seek(match.firstTick));
  }
}
