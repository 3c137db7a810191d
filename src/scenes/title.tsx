import type { JSX } from "preact";
import { BUILT_IN_GAMES, CLASSIC, type Game, newGame, TWO_AIS } from "../catalog/games";
import type { Match } from "../match/match";
import { describeOpponent } from "../match/seats";
import { titleOf } from "../match/setup/game";
import { setupOf } from "../match/setup/setup";
import type { Page } from "../page/shell/page";
import { watchNewestMatch } from "../page/shell/unfinished-matches";
import { readLaunch } from "../page/shell/url";
import { Title, type TitleProps } from "../screens/title";
import { phaseOf } from "../sim/state";
import { type LocalNeeds, LocalScene } from "./local-scene";

/** As many as fit in a row on a phone. */
const PICTURES = 6;

type Needs = LocalNeeds &
  Pick<Page, "newMatch" | "launch" | "address" | "settings" | "documents" | "saved" | "database">;

/** The main menu, and the menus that open from it, over a match between two AIs. */
export class TitleScene extends LocalScene<Needs> {
  readonly name = "title";
  protected override readonly isBackdrop = true;
  /** An exported site has a game of its own for the AIs, and a title of its own. */
  site: { readonly game: Game; view(unfinished: TitleProps["unfinished"]): JSX.Element } | undefined;

  open(): void {
    this.page.session.enter(this, this.newDemo());
  }

  enter(until: AbortSignal): void {
    const { session, screens } = this.page;
    let unfinished: TitleProps["unfinished"];
    watchNewestMatch(this.page, until, (newest) => {
      unfinished = newest;
      screens.redraw();
    });
    session.clock.setSpeed(1);
    screens.show({
      name: "title",
      depth: 0,
      view: () => this.site?.view(unfinished) ?? this.menu(unfinished),
      dismiss(): void {},
    });
  }

  override advance(seconds: number): void {
    super.advance(seconds);
    if (this.hasEnded) this.page.session.show(this.newDemo());
  }

  private menu(unfinished: TitleProps["unfinished"]): JSX.Element {
    const { settings, documents, address } = this.page;
    // A link that names no mode has its options used here.
    const { court, balls, to } = readLaunch(address.search);
    const game = newGame({ options: { court, balls, winningScore: to } });
    const opponent = settings.opponentFor(settings.against);
    return (
      <Title
        go={this.go}
        detail={`${titleOf(game)}${to ? ` to ${to}` : ""}, ${describeOpponent(opponent)}`}
        unfinished={unfinished}
        games={BUILT_IN_GAMES.slice(-PICTURES)}
        onPlay={() => this.go.openMatch({ doc: documents.create(game), opponent })}
      />
    );
  }

  /** Past its countdown, so that the title is alive from the first frame. */
  private newDemo(): Match {
    const match = this.page.newMatch(setupOf(this.site?.game ?? CLASSIC, TWO_AIS));
    while (!this.page.launch.paused && phaseOf(match.world) === "countdown") match.step();
    return match;
  }
}
