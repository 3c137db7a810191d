import { CLASSIC, TWO_AIS } from "../catalog/games";
import type { Match } from "../match/match";
import { setupOf } from "../match/setup";
import type { Page } from "../page/shell/page";
import { phaseOf } from "../sim/state";
import { type LocalNeeds, LocalScene } from "./local-scene";

/** The main menu, and the menus that open from it, over a match between two AIs. */
export class TitleScene extends LocalScene<LocalNeeds & Pick<Page, "newMatch" | "launch">> {
  readonly name = "title";
  protected override readonly isBackdrop = true;
  /** What the two AIs play. */
  demo = CLASSIC;

  open(): void {
    this.page.session.enter(this, this.newDemo());
  }

  enter(): void {
    this.page.session.clock.setSpeed(1);
    this.page.screens.show("title");
  }

  override advance(seconds: number): void {
    super.advance(seconds);
    if (this.hasEnded) this.page.session.show(this.newDemo());
  }

  /** Past its countdown, so that the title is alive from the first frame. */
  private newDemo(): Match {
    const match = this.page.newMatch(setupOf(this.demo, TWO_AIS));
    while (!this.page.launch.paused && phaseOf(match.world) === "countdown") match.step();
    return match;
  }
}
