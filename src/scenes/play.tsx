import type { JSX } from "preact";
import type { Opponent } from "../catalog/games";
import type { Match } from "../match/match";
import { describeSeats, seatsOf } from "../match/seats";
import type { Setup } from "../match/setup/setup";
import { LOCAL_VIEW, type SceneView } from "../page/frame";
import type { KeepNeeds } from "../page/shell/keep";
import type { Page } from "../page/shell/page";
import { watchNewestMatch } from "../page/shell/unfinished-matches";
import type { Listing } from "../page/storage/database";
import type { GameDocument } from "../page/storage/game-document";
import type { SavedMatch } from "../page/storage/saved-matches";
import { aimOf, buttonHintsFor, steeringHintsFor } from "../page/ui/hud/hints";
import { describeSaved } from "../page/ui/wording";
import { Button } from "../screens/parts/button";
import { Pause } from "../screens/pause";
import { Result, type ResultProps } from "../screens/result";
import { SIDES, type Side } from "../sim/court";
import { isAI, isPlayed, phaseOf } from "../sim/state";
import { canSkipLevel } from "../sim/systems/level";
import { Autosave } from "./autosave";
import { type LocalNeeds, LocalScene } from "./local-scene";

/** The winning point is seen for this long before the result covers it. */
const WINNING_POINT_SECONDS = 1.3;
/** A player who has been given a paddle in mid-match is taught its controls for this long. */
const TEACHING_SECONDS = 6;

type Needs = LocalNeeds & KeepNeeds & Pick<Page, "records" | "saved" | "settings" | "effects">;

/** What the Tour gives to the match on screen, if that is one of its stages. */
export interface Stages {
  setupOf(stage: number, isAuto: boolean): Setup;
  view(): Partial<SceneView> | undefined;
  result(): Partial<ResultProps> | undefined;
}

/** A match that people at this screen play or watch, with its pause menu and its result. */
export class PlayScene extends LocalScene<Needs> {
  readonly name = "play";
  /** Set once the Tour has been fetched, which is before any of its stages is opened. */
  tour: Stages | undefined;
  /** Set once the maker has been opened: whether the HUD leads back to it from a match on this court. */
  isBeingMade = (_: GameDocument): boolean => false;
  private readonly autosave = new Autosave(this.page.saved, this.page.records);
  private unfinished: Listing<SavedMatch> | undefined;
  /** The match whose result was shown last, and whether the scene has been left since, for its replay. */
  private seen: { match: Match; isReturning: boolean } | undefined;
  /** Seconds since the match was won while time ran, and since a paddle was taken over. */
  private sinceWon = Infinity;
  private sinceSeated = Infinity;

  enter(until: AbortSignal): void {
    const { session, screens } = this.page;
    const save = (): void => this.save();
    this.unfinished = undefined;
    this.seen = this.seen?.match === session.match ? { ...this.seen, isReturning: true } : undefined;
    this.sinceWon = this.sinceSeated = Infinity;
    this.updateView();
    until.addEventListener("abort", save);
    addEventListener("pagehide", save, { signal: until });
    document.addEventListener("visibilitychange", save, { signal: until });
    // A frozen match needs no menu, which would only cover what a developer is looking at.
    session.interrupted.listen(() => session.clock.isFrozen || this.pause(), until);
    session.acted.listen(({ type }) => {
      if (type === "seat") this.sinceSeated = 0;
    }, until);
    watchNewestMatch(this.page, until, (newest) => {
      this.unfinished = newest;
      this.updateView();
      screens.redraw();
    });
  }

  override advance(seconds: number): void {
    const { session, screens, settings, effects, controls } = this.page;
    const hadEnded = this.hasEnded;
    super.advance(seconds, settings.current.gameSpeed);
    this.sinceWon = this.hasEnded && !hadEnded ? 0 : this.sinceWon + this.seconds;
    if (session.clock.isRunning) this.sinceSeated += this.seconds;
    if (this.view.teachesControls !== this.sinceSeated < TEACHING_SECONDS) this.updateView();
    if (this.autosave.isDue(session.match)) this.save();

    const isShowingWinningPoint = effects.isLively && this.sinceWon < WINNING_POINT_SECONDS;
    const own = screens.layers[0]?.screen.name;
    const isResultDue = !own && !isShowingWinningPoint && !controls.presses.isPlayerBusy;
    // A tool may step a paused match to its end, or rewind one that is over.
    if (this.hasEnded && (isResultDue || own === "pause")) this.showResult();
    if (!this.hasEnded && own === "result") screens.show();
  }

  /** A result that has not been seen yet comes first. */
  override escape(): unknown {
    return this.hasEnded ? this.showResult() : this.playAgain();
  }

  override openMenu(): void {
    this.page.screens.cancel();
    if (this.hasEnded) this.showResult();
    else this.pause();
  }

  togglePause(): void {
    const { session, screens } = this.page;
    if (screens.top ? screens.top.name === "pause" : session.clock.isFrozen && !this.hasEnded) session.resume();
    else if (!screens.top) this.openMenu();
  }

  /** The same seats, and the game as its document now has it, with today's tuning and rating. */
  readonly playAgain = (): Promise<void> => {
    const { doc } = this.page.session;
    const { stage, auto } = this.world.rules;
    return this.go.openMatch(
      stage ? { doc, stage, isAuto: auto !== undefined } : { doc, opponent: opponentOnScreen(this.page) },
    );
  };

  /** The way back to the match before this one, while the countdown shows it. */
  get offer(): SceneView["offer"] {
    return phaseOf(this.world) === "countdown" && !this.page.screens.top ? this.view.offer : undefined;
  }

  /** Stores the match and its records, if the page is in this scene. */
  save(): void {
    const { session } = this.page;
    if (session.scene !== this || this.localSides.length === 0) return;
    this.autosave.save(session, describeSeats(session.match, this.view.opponentName));
  }

  skipLevel(): void {
    const { session } = this.page;
    // In the past, a stray click would throw the recorded future away.
    if (!session.match.isInThePast && canSkipLevel(session.world)) session.act({ type: "skipLevel" });
  }

  protected override get localSides(): Side[] {
    return SIDES.filter((side) => isPlayed(this.world, side) && !isAI(this.world, side));
  }

  private updateView(): void {
    const { session } = this.page;
    const newest = this.unfinished?.items[0];
    this.view = {
      ...LOCAL_VIEW,
      ...this.tour?.view(),
      hintsShortcuts: true,
      teachesControls: this.sinceSeated < TEACHING_SECONDS,
      offer: newest && { detail: describeSaved(newest), onPress: () => this.go.openMatch({ saved: newest.id }) },
      onEdit: this.isBeingMade(session.doc) ? (): unknown => this.go.editCourt(session.doc) : undefined,
    };
  }

  private pause(): void {
    const { session, screens } = this.page;
    if (screens.top || this.hasEnded) return;
    this.save();
    screens.show({
      name: "pause",
      view: () => this.pauseMenu(),
      dismiss: () => session.resume(),
      leave: this.go.title,
    });
  }

  private pauseMenu(): JSX.Element {
    const { session, settings, controls } = this.page;
    const { frame } = this;
    const hints = [steeringHintsFor, buttonHintsFor].flatMap((hintsFor) =>
      hintsFor(frame, settings.current.bindings, controls.gamepads.isConnected),
    );
    const skipLevel = (): void => {
      this.skipLevel();
      session.resume();
    };
    return (
      <Pause
        page={this.page}
        go={this.go}
        lesson={{ aim: aimOf(frame), hints }}
        unfinished={this.unfinished?.total ?? 0}
        onResume={() => session.resume()}
        onSkipLevel={canSkipLevel(frame.world) ? skipLevel : undefined}
        onNewGame={this.playAgain}
      />
    );
  }

  private showResult(): void {
    const isBackFromReplay = this.seen?.isReturning;
    this.seen = { match: this.page.session.match, isReturning: false };
    const view = (): JSX.Element => {
      const { children: onward, ...parts } = this.tour?.result() ?? {};
      return (
        <Result page={this.page} go={this.go} isBackFromReplay={isBackFromReplay} {...parts}>
          {onward}
          <Button id="play-again" class={onward ? "" : "primary"} onPress={this.playAgain}>
            Play again
          </Button>
        </Result>
      );
    };
    this.save();
    this.page.screens.show({ name: "result", view, dismiss: this.playAgain, leave: this.go.title });
  }
}

/** For playing again. A match that was taken over from an online replay has no friend to do that with. */
export function opponentOnScreen({ session, settings }: Pick<Page, "session" | "settings">): Opponent {
  const seats = seatsOf(session.match);
  return seats.against === "online" ? { against: settings.ai } : seats;
}
