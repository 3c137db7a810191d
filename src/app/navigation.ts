import type { Role } from "../match/frame";
import { Match } from "../match/match";
import { MAX_SEED } from "../match/replay-schema";
import { MODES, type ModeName, type Options, rulesFor, type Seat } from "../sim/rules";
import { canSkipLevel } from "../sim/systems/level";
import { phaseOf } from "../sim/world";
import type { SavedMatchStore } from "../storage/saved-match";
import type { SettingsStore } from "../storage/settings";
import type { Screens } from "../ui/screens";
import type { Autosave } from "./autosave";
import type { LongWork } from "./long-work";
import type { Session } from "./session";
import type { Systems } from "./systems";
import type { Launch } from "./url";

interface Needs {
  readonly session: Session;
  readonly systems: Systems;
  readonly screens: Screens;
  readonly autosave: Autosave;
  readonly longWork: LongWork;
  readonly saved: SavedMatchStore;
  readonly settings: SettingsStore;
  readonly launch: Launch;
}

/** The ways between the title, a match, the pause menu and the result. */
export class Navigation {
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
  playMode(mode: ModeName, opponent?: Seat): void {
    const { launch, settings } = this.app;
    const row = MODES[mode];
    const chosen = mode === "classic" || mode === "arcade" ? settings.current.difficulty : undefined;
    const seatFor = (seat: Seat): Seat => (seat === "player" || row.levels ? seat : (launch.ai ?? chosen ?? seat));
    const [left, right] = [seatFor(row.left), opponent ?? seatFor(row.right)];
    this.play({ ...row, left, right, balls: launch.balls ?? row.balls, winningScore: launch.to ?? row.winningScore });
  }

  play(options: Options): void {
    this.open(this.newMatch(options), "play");
  }

  playAgain(): void {
    const { rules } = this.app.session.world;
    this.play(rules.mode === "online" ? { ...rules, mode: "custom", right: "normal" } : rules);
  }

  async continueSaved(): Promise<void> {
    const { session, saved, longWork } = this.app;
    const stored = saved.read();
    if (!stored) return;
    this.open(await longWork.run("Restoring the match", saved.open(stored)), "play");
    session.clock.giveBreather();
  }

  pause(): void {
    const { session, screens, autosave } = this.app;
    if (session.role !== "play" || screens.current) return;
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
    if (role === "play" && match.isOver && !screens.current) screens.show("result", () => this.playAgain());
    if (role === "play" && !match.isOver && screens.current === "result") screens.show(undefined);
  }

  /** Past its countdown, so that the title is alive from the first frame. */
  private newDemo(): Match {
    const match = this.newMatch(MODES.watch);
    while (!this.app.launch.paused && phaseOf(match.world) === "countdown") match.step();
    return match;
  }

  private newMatch(options: Options): Match {
    const seed = this.app.launch.seed ?? Math.floor(Math.random() * MAX_SEED);
    return this.app.systems.carryInto(Match.start(rulesFor(options), seed));
  }
}
