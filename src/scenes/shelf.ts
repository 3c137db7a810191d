import { BUILT_IN_GAMES, COURT_GAMES, type Game, type Opponent } from "../catalog/games";
import { gamesOfOldVersus } from "../match/formats/legacy/courts";
import { coverOf, declaredMinigame, isForOne, titleOf } from "../match/game";
import { readCovers } from "../page/shell/loaded-features";
import type { Page } from "../page/shell/page";
import { withLaunch } from "../page/shell/url";
import { gamesIn, keptIdOf, MY_GAMES, RECEIVED } from "../page/storage/games";
import { byId } from "../page/ui/dom";
import { AgainstChoice } from "../page/ui/menus/against";
import { cardGroup, gameCard } from "../page/ui/menus/game-cards";
import type { GameActions } from "./game-actions";

type Needs = Pick<Page, "screens" | "settings" | "records" | "launch">;

/** Every game, with its picture, under the choice of opponent. A press on a card plays it. */
export class Shelf {
  private readonly against: AgainstChoice;

  constructor(
    private readonly page: Needs,
    private readonly actions: GameActions,
  ) {
    this.against = new AgainstChoice(page.settings);
    byId("games-head").append(this.against.element);
    page.screens.whenShown("games", () => this.fill());
  }

  async open(suggested?: Opponent): Promise<void> {
    await readCovers(...gamesIn(MY_GAMES), ...gamesIn(RECEIVED));
    this.page.screens.push("games");
    this.against.show(suggested);
    byId("shelf").scrollTop = 0;
  }

  private fill(): void {
    const { actions, against } = this;
    const play = (game: Game) => (): Promise<void> => actions.play(game, against.opponent);
    const builtIn = BUILT_IN_GAMES.map((game) => {
      const { hint } = declaredMinigame(game) ?? coverOf(game);
      return gameCard(game, play(withLaunch(game, this.page.launch)), { tag: this.tagOf(game), hint });
    });
    const stored = (game: Game): HTMLElement =>
      gameCard(game, play(game), { tag: this.tagOf(game), more: () => actions.show(game) });
    const received = gamesIn(RECEIVED).filter((game) => !keptIdOf(game));
    const lastVersus = gamesOfOldVersus(this.page.settings.current.versus);
    const own = [
      ...gamesIn(MY_GAMES).map(stored),
      ...lastVersus.map((game) => gameCard(game, play(game), { title: "Last Versus" })),
    ];
    const hasOwn = own.length + received.length > 0;
    byId("shelf").replaceChildren(
      ...cardGroup("Your games", own, "small"),
      ...cardGroup("Sent to you", received.map(stored), "small"),
      ...cardGroup(hasOwn ? "Built in" : "", builtIn, "built-in"),
      ...cardGroup(
        "Courts",
        COURT_GAMES.map((game) => gameCard(game, play(game))),
        "small",
      ),
    );
    byId("shelf").querySelector("button")?.setAttribute("data-first", "");
    against.show();
  }

  private tagOf(game: Game): string {
    const best = this.page.records.bestIn(game);
    const base = declaredMinigame(game)?.title;
    const tags = [
      base !== titleOf(game) && base,
      isForOne(game) && "Alone",
      best && `best ${best}`,
      game.code.length > 0 && "runs code",
    ];
    return tags.filter(Boolean).join(" · ");
  }
}
