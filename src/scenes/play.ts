import { type Game, newGame, type Opponent, TWO_AIS } from "../catalog/games";
import { hasCode } from "../match/formats/replay";
import type { Match } from "../match/match";
import { type Setup, setupOf } from "../match/setup";
import { LOCAL_VIEW } from "../page/frame";
import { openSandbox } from "../page/shell/loaded-features";
import { loadReplayReader } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { SavedMatch } from "../page/storage/saved-match";
import { attempt, runAction } from "../page/ui/actions";
import { COUNTDOWN_TICKS, SIDES, type Side } from "../sim/court";
import { isAI, isPlayed } from "../sim/state";
import { canSkipLevel } from "../sim/systems/level";
import { Autosave } from "./autosave";
import { type LocalNeeds, LocalScene } from "./local-scene";

/** The winning point is seen for this long before the result covers it. */
const WINNING_POINT_SECONDS = 1.3;

type Needs = LocalNeeds & Pick<Page, "newMatch" | "launch" | "records" | "saved" | "settings" | "effects">;

/** A match that people at this screen play or watch, with its pause menu and its result. */
export class PlayScene extends LocalScene<Needs> {
  readonly name = "play";
  readonly isLocalMatch = true;
  protected override readonly view = { ...LOCAL_VIEW, hintsShortcuts: true };
  private readonly autosave = new Autosave(this.page.saved, this.page.records);
  /** Seconds since the match was won while time ran. */
  private sinceWon = Infinity;

  /** A game with code needs the sandbox to be open. */
  start(game: Game, opponent: Opponent, seed?: number): void {
    // The match on screen is stored first, so that the rating which it has led to is the next one's.
    this.save();
    this.startFrom(setupOf(game, opponent, this.page.records.ratingIn(game)), seed);
  }

  startFrom(setup: Setup, seed?: number): void {
    this.open(this.page.newMatch(setup, seed));
  }

  /** For a game that a source has made or changed. Whoever was playing plays on, and time that stood still stays so. */
  startFromSource(game: Game, isRestart: boolean): void {
    const { session, settings } = this.page;
    const { isFrozen } = session.clock;
    const { opponent } = this;
    if (!isRestart) {
      this.start(game, opponent.standIn ? { against: settings.ai } : opponent);
      this.spareSavedMatch();
      return;
    }
    this.start(game, opponent, session.world.seed);
    if (isFrozen) session.clock.freeze();
  }

  /** An endless match between two AIs, past its countdown. */
  startRally(): void {
    const { court, balls } = this.page.launch;
    this.start(newGame({ options: { bounce: "zones", court, balls } }), { ...TWO_AIS, isEndless: true });
    this.page.session.step(COUNTDOWN_TICKS);
    this.spareSavedMatch();
  }

  open(match: Match): void {
    this.page.session.enter(this, match);
  }

  /** The same game and opponent, with today's tuning and rating. */
  async playAgain(): Promise<void> {
    const { game, rules } = this.world.assembly.setup;
    if (rules.stage) return runAction("retry-stage");
    this.start(game, this.opponent);
  }

  /** Of the match on screen. One that was taken over from an online replay has no friend to play again. */
  private get opponent(): Opponent {
    const { opponent } = this.world.assembly.setup;
    return opponent.against === "online" ? { against: this.page.settings.ai } : opponent;
  }

  /** For a match that has started without the player's choosing to give up the saved one. That stays on offer. */
  spareSavedMatch(): void {
    this.page.saved.onReplace = "keep";
  }

  async continueSaved(earlier?: SavedMatch): Promise<void> {
    const { session, saved } = this.page;
    const stored = earlier ?? saved.read();
    if (!stored) return;
    const [{ openWithSegments }] = await Promise.all([loadReplayReader(), hasCode(stored.replay) && openSandbox()]);
    const work = openWithSegments(stored.replay, stored.segments);
    const match = await session.longWork.run("Restoring the match", work).catch((error) => {
      if (error.name !== "AbortError" && !earlier) saved.setAside();
      throw error;
    });
    match.recording.id = stored.id;
    this.open(match);
    if (earlier) this.spareSavedMatch();
    // The first save is the costly one, so it comes before play goes on.
    this.save();
    session.clock.delayResume();
  }

  enter(): void {
    this.page.screens.show(undefined);
  }

  exit(): void {
    this.save();
  }

  /** Stores the match and its records, if the page is in this scene. */
  save(): void {
    const { session } = this.page;
    if (session.scene === this && this.localSides.length > 0) this.autosave.save(session.match);
  }

  override advance(seconds: number): void {
    const { session, screens, settings, effects, controls } = this.page;
    const hadEnded = this.hasEnded;
    super.advance(seconds, settings.current.gameSpeed);
    this.sinceWon = this.hasEnded && !hadEnded ? 0 : this.sinceWon + this.frame.seconds;
    if (this.autosave.isDue(session.match)) this.save();

    const isShowingWinningPoint = effects.isLively && this.sinceWon < WINNING_POINT_SECONDS;
    if (this.hasEnded && !screens.current && !isShowingWinningPoint && !controls.presses.isPlayerBusy)
      screens.show("result", () => attempt(() => this.playAgain()));
    if (!this.hasEnded && screens.current === "result") screens.show(undefined);
  }

  override escape(): void {
    if (this.page.screens.current) super.escape();
    else attempt(() => this.playAgain());
  }

  openMenu(): void {
    if (this.hasEnded) runAction("title");
    else this.pause();
  }

  togglePause(): void {
    const { session, screens } = this.page;
    if (screens.current === "pause" || (!screens.current && session.clock.isFrozen)) runAction("resume");
    else this.pause();
  }

  interrupt(): void {
    // A frozen match needs no menu, which would only cover what a developer is looking at.
    if (!this.page.session.clock.isFrozen) this.pause();
  }

  skipLevel(): void {
    const { session } = this.page;
    // In the past, a stray click would throw the recorded future away.
    if (session.scene === this && !session.match.isInThePast && canSkipLevel(session.world))
      session.act({ type: "skipLevel" });
  }

  protected override get localSides(): Side[] {
    return SIDES.filter((side) => isPlayed(this.world, side) && !isAI(this.world, side));
  }

  private pause(): void {
    const { session, screens } = this.page;
    if (screens.current || this.hasEnded) return;
    session.clock.pauseForMenu();
    this.save();
    screens.show("pause", () => runAction("resume"));
  }
}
