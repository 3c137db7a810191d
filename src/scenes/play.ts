import type { Changes } from "../catalog/modes";
import { rulesFor } from "../catalog/modes";
import { type MadeCourt, setupOfCourt } from "../match/formats/game-file";
import { hasCode } from "../match/formats/replay";
import { setupAsEdited } from "../match/loading";
import type { Match } from "../match/match";
import { minigameNamed, minigameOptions, setupOfMinigame, setupWith } from "../match/minigame-setup";
import type { Setup } from "../match/setup";
import { featureFrom } from "../match/texts";
import { openSandbox } from "../page/shell/loaded-features";
import { loadReplayReader } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { optionsOfMode } from "../page/shell/url";
import { attempt, runAction } from "../page/ui/actions";
import { COUNTDOWN_TICKS, SIDES, type Side } from "../sim/court";
import type { Estimate, Options } from "../sim/rules";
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
  private readonly autosave = new Autosave(this.page.saved, this.page.records);
  /** Seconds since the match was won while time ran. */
  private sinceWon = Infinity;

  /** Of the match on screen, with its own code as far as that has been edited. */
  get setup(): Setup {
    const { setup, world } = this.page.session.match;
    return setupAsEdited(setup, world.assembly);
  }

  start(setup: Setup): void {
    this.open(this.page.newMatch(setup));
  }

  startMode(options: Options): void {
    this.start({ rules: rulesFor(options, this.rating()) });
  }

  async startCourt(court: MadeCourt): Promise<void> {
    if (court.features.length > 0) await openSandbox();
    this.start(setupOfCourt(court, this.rating()));
  }

  /** A minigame by its name, or from the text that declares it. */
  startMinigame(name: string, mode: string, changes: Changes, code: readonly string[] = []): void {
    const game = minigameNamed(name, code.map(featureFrom));
    this.start({ ...setupOfMinigame(game, minigameOptions(game, mode, changes)), code });
  }

  /** For the player who has just written or opened it. Two who were at one screen stay so. */
  startMinigameFrom(text: string): void {
    const { name, minigame } = featureFrom(text);
    const isVersus = this.page.session.world.rules.right === "player" && minigame?.players === 2;
    this.startMinigame(name, isVersus ? "versus" : "classic", { ai: "normal" }, [text]);
  }

  /** An endless match between two AIs, past its countdown. */
  startRally(): void {
    const { launch, settings, session } = this.page;
    this.startMode({ ...optionsOfMode("watch", launch, settings.current.difficulty), winningScore: 0 });
    session.step(COUNTDOWN_TICKS);
  }

  open(match: Match): void {
    this.page.session.enter(this, match);
  }

  /** The same setup with today's tuning and rating. */
  async playAgain(): Promise<void> {
    const { rules } = this.setup;
    if (rules.stage) return runAction("retry-stage");
    const options = rules.mode === "online" ? ({ ...rules, mode: "custom", right: "normal" } as const) : rules;
    this.start(setupWith(this.setup, options, this.rating()));
  }

  async continueSaved(): Promise<void> {
    const { session, saved } = this.page;
    const stored = saved.read();
    if (!stored) return;
    const [{ openWithSegments }] = await Promise.all([loadReplayReader(), hasCode(stored.replay) && openSandbox()]);
    const work = openWithSegments(stored.replay, stored.segments);
    const match = await session.longWork.run("Restoring the match", work).catch((error) => {
      if (error.name !== "AbortError") saved.setAside();
      throw error;
    });
    match.recording.id = stored.id;
    this.open(match);
    // The first save is the costly one, so it comes before play goes on.
    this.save();
    session.clock.giveBreather();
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
    const { session, screens, settings, effects } = this.page;
    const hadEnded = this.hasEnded;
    super.advance(seconds, settings.current.gameSpeed);
    this.sinceWon = this.hasEnded && !hadEnded ? 0 : this.sinceWon + this.frame.seconds;
    if (this.autosave.isDue(session.match)) this.save();

    const isShowingWinningPoint = effects.isLively && this.sinceWon < WINNING_POINT_SECONDS;
    if (this.hasEnded && !screens.current && !isShowingWinningPoint)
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

  /** The match on screen is stored first, so that the rating which it has led to is the next one's. */
  private rating(): Estimate {
    this.save();
    return this.page.records.read().rating;
  }
}
