import type { Role } from "../frame";
import { hasCode } from "../../match/loading";
import { Match } from "../../match/match";
import { MAX_SEED, MODES, type ModeName, optionsFor, rulesFor } from "../../catalog/modes";
import type { Effects } from "../render/effects";
import type { Opponent, Options, Rules } from "../../sim/rules";
import { phaseOf } from "../../sim/state";
import { canSkipLevel } from "../../sim/systems/level";
import type { RecordStore } from "../storage/records";
import type { SavedMatchStore } from "../storage/saved-match";
import type { SettingsStore } from "../storage/settings";
import { attempt } from "../ui/actions";
import type { Screens } from "../ui/screens";
import type { Autosave } from "../../scenes/autosave";
import { type LoadedFeatures, openSandbox } from "./loaded-features";
import type { LongWork } from "./long-work";
import { loadReplayReader } from "./on-demand";
import type { Session } from "./session";
import type { Systems } from "./systems";
import type { Launch } from "./url";

/** The winning point is seen for this long before the result covers it. */
const WINNING_SECONDS = 1.3;

interface Needs {
  readonly effects: Effects;
  readonly session: Session;
  readonly systems: Systems;
  readonly features: LoadedFeatures;
  readonly screens: Screens;
  readonly autosave: Autosave;
  readonly longWork: LongWork;
  readonly records: RecordStore;
  readonly saved: SavedMatchStore;
  readonly settings: SettingsStore;
  readonly launch: Launch;
}

/** The ways between the title, a match, the pause menu and the result. */
export class Navigation {
  /** How to play a match again, where that takes more than its rules. */
  readonly again = new WeakMap<Match, () => unknown>();

  constructor(private readonly app: Needs) {}

  /** Puts a match on screen, after storing the one that was there. */
  open(match: Match, role: Role): void {
    const { session, screens, autosave, longWork } = this.app;
    longWork.cancel();
    autosave.save();
    session.remote?.leave();
    session.open(match, role);
    screens.show(role === "demo" ? "title" : undefined);
  }

  showTitle(): void {
    this.open(this.newDemo(), "demo");
  }

  /** A mode, with what the link and the title's difficulty say about it. */
  playMode(mode: ModeName, changes: Partial<Options> = {}, difficulty?: Opponent): void {
    this.play({ ...this.optionsOf(mode, difficulty), ...changes });
  }

  optionsOf(mode: ModeName, difficulty = this.app.settings.current.difficulty): Options {
    const { launch } = this.app;
    const ai = launch.ai ?? (mode === "classic" || mode === "arcade" ? difficulty : undefined);
    return optionsFor(mode, { ...launch, ai });
  }

  /** A link is the same match for everyone who opens it, so it has Auto only if it says so. */
  playLink(mode: ModeName): void {
    const { difficulty } = this.app.settings.current;
    this.playMode(mode, {}, difficulty === "auto" ? "normal" : difficulty);
  }

  play(options: Options): void {
    // First, so that the last match's rating is this one's.
    this.app.autosave.save();
    this.playBy(rulesFor(options, this.app.records.read().rating));
  }

  playBy(rules: Rules): void {
    this.open(this.newMatch(rules), "play");
  }

  playAgain(): void {
    const { rules } = this.app.session.match.recording.game;
    const again = this.again.get(this.app.session.match);
    if (again) attempt(again);
    else if (rules.stage) this.playBy(rules);
    else this.play(rules.mode === "online" ? { ...rules, mode: "custom", right: "normal" } : rules);
  }

  async continueSaved(): Promise<void> {
    const { session, saved, longWork, autosave } = this.app;
    const stored = saved.read();
    if (!stored) return;
    const [{ openWithSequels }] = await Promise.all([loadReplayReader(), hasCode(stored.replay) && openSandbox()]);
    const work = openWithSequels(stored.replay, stored.sequels);
    const match = await longWork.run("Restoring the match", work).catch((error) => {
      if (error.name !== "AbortError") saved.setAside();
      throw error;
    });
    this.open(match, "play");
    // Its first save is the costly one, so that comes before play goes on.
    autosave.save();
    session.clock.giveBreather();
  }

  pause(): void {
    const { session, screens, autosave } = this.app;
    if (session.role !== "play" || screens.current || session.match.isOver) return;
    session.clock.pauseForMenu();
    autosave.save();
    screens.show("pause", () => this.resume());
  }

  /** For when the player cannot be playing: the tab is hidden, or the picture or a gamepad is gone. */
  interrupt(): void {
    const { session } = this.app;
    if (session.role === "replay") session.clock.freeze();
    // A frozen match needs no menu, which would only cover what a developer is looking at.
    if (!session.clock.isFrozen) this.pause();
  }

  resume(): void {
    const { session, screens } = this.app;
    if (session.clock.isInMenu) screens.show(undefined);
    session.clock.resume();
  }

  skipLevel(): void {
    const { session } = this.app;
    // In the past, a stray click would throw the recorded future away.
    if (session.role === "play" && !session.match.isInThePast && canSkipLevel(session.world))
      session.act({ type: "skipLevel" });
  }

  /** Keeps the screens in step with the match, however it got to where it is. */
  follow(): void {
    const { session, screens, autosave } = this.app;
    const { role, match } = session;
    autosave.saveIfDue();
    if (role === "demo" && match.isOver) session.open(this.newDemo(), "demo");
    const isSavouring = this.app.effects.isLively && session.sinceWon < WINNING_SECONDS;
    if (role === "play" && match.isOver && !screens.current && !isSavouring)
      screens.show("result", () => this.playAgain());
    if (role === "play" && !match.isOver && screens.current === "result") screens.show(undefined);
  }

  /** Past its countdown, so that the title is alive from the first frame. */
  private newDemo(): Match {
    const match = this.newMatch(rulesFor(MODES.watch));
    while (!this.app.launch.paused && phaseOf(match.world) === "countdown") match.step();
    return match;
  }

  newMatch(rules: Rules): Match {
    const seed = this.app.launch.seed ?? Math.floor(Math.random() * MAX_SEED);
    return this.app.systems.carryInto(this.app.features.carryInto(Match.start(rules, seed)));
  }
}
