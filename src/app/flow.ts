import type { Role } from "../match/frame";
import { Match } from "../match/match";
import { MAX_SEED } from "../match/replay-schema";
import { MODES, type ModeName, type Options, rulesFor, type Seat } from "../sim/rules";
import { canSkipLevel } from "../sim/systems/level";
import { phaseOf } from "../sim/world";
import type { SavedMatchStore } from "../storage/saved-match";
import type { SettingsStore } from "../storage/settings";
import type { Screens } from "../ui/screens";
import type { Keeper } from "./keeper";
import type { LongWork } from "./long-work";
import type { Session } from "./session";
import type { Systems } from "./systems";
import type { Launch } from "./url";

/** Time to find the ball when a match is picked up in mid-rally. */
export const BREATHER_SECONDS = 1.2;

interface Parts {
  readonly session: Session;
  readonly systems: Systems;
  readonly screens: Screens;
  readonly keeper: Keeper;
  readonly longWork: LongWork;
  readonly saved: SavedMatchStore;
  readonly settings: SettingsStore;
  readonly launch: Launch;
}

/** The ways between the title, a match, the pause menu and the result. */
export class Flow {
  constructor(private readonly parts: Parts) {}

  /** Puts a match on screen, after storing the one that was there. */
  open(match: Match, role: Role): void {
    const { session, screens, keeper, longWork } = this.parts;
    longWork.cancel();
    keeper.keep();
    session.remote?.leave();
    session.open(match, role);
    screens.show(role === "demo" ? "title" : undefined);
  }

  showTitle(): void {
    this.open(this.newDemo(), "demo");
  }

  /** A mode, with what the link and the title's difficulty say about it. */
  playMode(mode: ModeName, opponent?: Seat): void {
    const { launch, settings } = this.parts;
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
    const { rules } = this.parts.session.world;
    this.play(rules.mode === "online" ? { ...rules, mode: "custom", right: "normal" } : rules);
  }

  async continueSaved(): Promise<void> {
    const { session, saved, longWork } = this.parts;
    const stored = saved.read();
    if (!stored) return;
    this.open(await longWork.run("Restoring the match", saved.open(stored)), "play");
    session.breather = BREATHER_SECONDS;
  }

  pause(): void {
    const { session, screens, keeper } = this.parts;
    if (session.role !== "play" || screens.current) return;
    session.inMenu = true;
    keeper.keep();
    screens.show("pause", () => this.resume());
  }

  /** For when the player cannot be playing: the tab is hidden, or the picture or a gamepad is gone. */
  interrupt(): void {
    const { session } = this.parts;
    if (session.role === "replay") session.frozen = true;
    // A frozen match needs no menu, which would only cover what a developer is looking at.
    if (!session.frozen) this.pause();
  }

  resume(): void {
    const { session, screens } = this.parts;
    if (session.inMenu) screens.show(undefined);
    session.inMenu = session.frozen = false;
  }

  skipLevel(): void {
    const { session } = this.parts;
    // In the past, a stray click would throw the recorded future away.
    if (session.role === "play" && !session.match.isInThePast && canSkipLevel(session.world))
      session.act({ type: "skipLevel" });
  }

  /** Keeps the screens in step with the match, however it got to where it is. */
  follow(): void {
    const { session, screens, keeper } = this.parts;
    const { role, match } = session;
    keeper.keepIfDue();
    if (role === "demo" && match.isOver) session.open(this.newDemo(), "demo");
    if (role === "play" && match.isOver && !screens.current) screens.show("result", () => this.playAgain());
    if (role === "play" && !match.isOver && screens.current === "result") screens.show(undefined);
  }

  /** Past its countdown, so that the title is alive from the first frame. */
  private newDemo(): Match {
    const match = this.newMatch(MODES.watch);
    while (!this.parts.launch.paused && phaseOf(match.world) === "countdown") match.step();
    return match;
  }

  private newMatch(options: Options): Match {
    const seed = this.parts.launch.seed ?? Math.floor(Math.random() * MAX_SEED);
    return this.parts.systems.carryInto(Match.start(rulesFor(options), seed));
  }
}
