import { hasCode } from "../match/loading";
import type { Match } from "../match/match";
import { exportReplay } from "../match/formats/replay";
import { finish } from "../match/work";
import { onAction } from "../page/ui/actions";
import { saveFile } from "../page/shell/files";
import { openSandbox } from "../page/shell/loaded-features";
import type { LongWork } from "../page/shell/long-work";
import type { Navigation } from "../page/shell/navigation";
import { loadReplayReader } from "../page/shell/on-demand";
import type { Session } from "../page/shell/session";

/** Save replay, and the viewer's ways in and out. */
export class Replays {
  /** Whether the viewer was opened from the result screen, to which it then goes back. */
  private cameFromResult = false;

  constructor(
    private readonly session: Session,
    private readonly navigation: Navigation,
    private readonly longWork: LongWork,
    private readonly loadTimeline: () => Promise<unknown>,
  ) {
    onAction("watch-replay", () => loadTimeline().then(() => this.view(session.match, session.role === "play")));
    onAction("save-replay", () => this.download());
    onAction("close-replay", () => this.close());
    onAction("take-over", () => session.takeOver());
  }

  /** Opens a replay, paused at tick 0. If it is refused or cancelled, the current match is untouched. */
  async open(text: string): Promise<void> {
    this.session.refuseOnline();
    const [{ openReplay }] = await Promise.all([
      loadReplayReader(),
      this.loadTimeline(),
      hasCode(text) && openSandbox(),
    ]);
    this.view(await this.longWork.run("Checking the replay", openReplay(text)), false);
    this.session.clock.freeze();
  }

  async close(): Promise<void> {
    const { session, navigation, longWork } = this;
    if (!this.cameFromResult) return navigation.showTitle();
    await longWork.run("Seeking", session.seek(session.match.recording.length));
    session.clock.setSpeed(1);
    navigation.open(session.match, "play");
  }

  private view(match: Match, cameFromResult: boolean): void {
    this.navigation.open(match, "replay");
    finish(this.session.seek(match.firstTick));
    this.cameFromResult = cameFromResult;
  }

  private download(): void {
    const { match } = this.session;
    saveFile(`pong-${match.world.rules.mode}-${match.world.seed}.json`, exportReplay(match));
  }
}
