import { newGame, type Opponent, TWO_AIS } from "../catalog/games";
import { declaredMinigame, isForOne } from "../match/game";
import type { Match } from "../match/match";
import { type Setup, setupOf } from "../match/setup";
import { hasRun } from "../match/sources";
import { LOCAL_VIEW } from "../page/frame";
import { loadReplayReader, openSandbox, readCovers } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { Listing } from "../page/storage/database";
import type { GameDocument } from "../page/storage/game-document";
import type { SavedMatch } from "../page/storage/saved-matches";
import { attempt, runAction } from "../page/ui/actions";
import { COUNTDOWN_TICKS, SIDES, type Side } from "../sim/court";
import { isAI, isPlayed } from "../sim/state";
import { canSkipLevel } from "../sim/systems/level";
import { Autosave } from "./autosave";
import { type LocalNeeds, LocalScene } from "./local-scene";

/** The winning point is seen for this long before the result covers it. */
const WINNING_POINT_SECONDS = 1.3;

type Needs = LocalNeeds &
  Pick<Page, "newMatch" | "launch" | "records" | "saved" | "settings" | "effects" | "documents">;

/** A match that people at this screen play or watch, with its pause menu and its result. */
export class PlayScene extends LocalScene<Needs> {
  readonly name = "play";
  readonly isLocalMatch = true;
  protected override readonly view = { ...LOCAL_VIEW, hintsShortcuts: true };
  private readonly autosave = new Autosave(this.page.saved, this.page.records);
  /** Seconds since the match was won while time ran. */
  private sinceWon = Infinity;

  /** A game with code needs the sandbox to be open. `loaded` takes the place of the features that the player has loaded. */
  start(doc: GameDocument, opponent: Opponent, seed?: number, loaded?: readonly string[]): void {
    // The match on screen is stored first, so that the rating which it has led to is the next one's.
    this.save();
    const setup = setupOf(doc.game, opponent, this.page.records.ratingIn(doc.game, doc));
    this.open(this.page.newMatch({ ...setup, loaded }, seed), doc);
  }

  startFrom(setup: Setup): void {
    this.open(this.page.newMatch(setup));
  }

  /** For a game that a source has made or changed. Whoever was playing plays on. A restart keeps the seed and the pause. */
  startFromSource(doc: GameDocument, kind: "new game" | "restart", loaded: readonly string[]): void {
    const { session, settings } = this.page;
    const { isFrozen } = session.clock;
    const { opponent } = this;
    // The AIs of a menu's backdrop make way, and so do those of a rally for a game that is meant for one person.
    const isPlayersTurn = session.scene.frame.isBackdrop || (opponent.isEndless && isForOne(doc.game));
    const seats = declaredMinigame(doc.game) ? { against: opponent.against, standIn: opponent.standIn } : opponent;
    const seed = kind === "restart" ? session.world.seed : undefined;
    this.start(doc, isPlayersTurn ? { against: settings.ai } : seats, seed, loaded);
    if (isFrozen && kind === "restart") session.clock.freeze();
  }

  /** An endless match between two AIs, past its countdown. */
  startRally(): void {
    const { launch, documents, session } = this.page;
    const game = newGame({ options: { bounce: "zones", court: launch.court, balls: launch.balls } });
    this.start(documents.create(game), { ...TWO_AIS, isEndless: true });
    session.step(COUNTDOWN_TICKS);
  }

  open(match: Match, doc?: GameDocument): void {
    this.page.session.enter(this, match, doc);
  }

  /** The same opponent, and the game as its document now has it, with today's tuning and rating. */
  async playAgain(): Promise<void> {
    const { doc } = this.page.session;
    if (this.world.rules.stage) return runAction("retry-stage");
    if (!doc.game.code.every(hasRun)) await openSandbox();
    this.start(doc, this.opponent);
  }

  /** Of the match on screen. One that was taken over from an online replay has no friend to play again. */
  private get opponent(): Opponent {
    const { opponent } = this.world.assembly.setup;
    return opponent.against === "online" ? { against: this.page.settings.ai } : opponent;
  }

  /** The unfinished matches but for the one that is being played, the newest first. */
  async otherMatches(count: number): Promise<Listing<SavedMatch>> {
    const { saved, session } = this.page;
    const { items, total, isWhole } = await saved.list(count + 1);
    const isOnScreen = (each: SavedMatch): boolean => session.scene === this && saved.holds(each, session.match);
    const others = items.filter((each) => !isOnScreen(each));
    return { items: others.slice(0, count), total: total - (items.length - others.length), isWhole };
  }

  /** With no id, the newest. */
  async continueSaved(id?: string): Promise<void> {
    const { session, saved, documents } = this.page;
    const stored = await saved.read(id ?? (await this.otherMatches(1)).items[0]?.id ?? "");
    if (!stored) throw new Error("That match has been finished or given up.");
    const [{ openWithSegments }] = await Promise.all([loadReplayReader(), stored.hasCode && openSandbox()]);
    const match = await session.longWork.run("Restoring the match", openWithSegments(stored.replay, stored.segments));
    const { game } = match.world.assembly.setup;
    const doc = (await documents.get(stored.game ?? "")) ?? (await documents.find(game)) ?? documents.create(game);
    await readCovers(doc.game);
    this.open(match, doc);
    saved.resume(stored, match);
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
    if (session.scene === this && this.localSides.length > 0) this.autosave.save(session);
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
