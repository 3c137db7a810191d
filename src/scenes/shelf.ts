import { BUILT_IN_GAMES, COURT_GAMES, type Game, type Opponent } from "../catalog/games";
import { gamesOfOldVersus } from "../match/formats/legacy/courts";
import { coverOf, declaredMinigame, isForOne, titleOf } from "../match/game";
import type { Page } from "../page/shell/page";
import { withLaunch } from "../page/shell/url";
import type { GameDocument } from "../page/storage/game-document";
import { recordKey } from "../page/storage/records";
import { byId, element, setShown } from "../page/ui/dom";
import { AgainstChoice } from "../page/ui/menus/against";
import { cardGroup, gameCard } from "../page/ui/menus/game-cards";
import type { GameActions } from "./game-actions";
import { StoredCards } from "./stored-cards";

type Needs = Pick<Page, "screens" | "settings" | "records" | "launch" | "documents" | "database">;

/** Every game, with its picture, under the choice of opponent. A press on a card plays it. */
export class Shelf {
  private readonly against: AgainstChoice;
  private readonly stored: readonly StoredCards[];
  private readonly builtInHeading = element("h3", {}, "Built in");
  private readonly builtIn = element("div");

  constructor(
    private readonly page: Needs,
    private readonly actions: GameActions,
  ) {
    const { settings, screens, database } = page;
    this.against = new AgainstChoice(settings);
    const cardFor = (doc: GameDocument, tags: string[]): HTMLElement =>
      gameCard(doc.game, () => actions.play(doc, this.against.opponent), {
        title: doc.title,
        tag: this.tagOf(doc.game, doc, tags),
        more: () => actions.show(doc),
      });
    const lastVersus = (): HTMLElement[] =>
      gamesOfOldVersus(settings.current.versus).map((game) =>
        gameCard(game, this.starter(game), { title: "Last Versus" }),
      );
    this.stored = [
      new StoredCards(page, "kept", "Your games", cardFor, lastVersus),
      new StoredCards(page, "received", "Sent to you", cardFor),
    ];
    byId("games-head").append(this.against.element);
    byId("shelf").append(...this.stored.map((cards) => cards.element), this.builtInHeading, this.builtIn);
    screens.whenShown("games", () => this.against.show());
    database.changed.listen(() => screens.isOpen("games") && this.fillStored((cards) => cards.refresh()));
  }

  async open(suggested?: Opponent): Promise<void> {
    this.fillBuiltIn();
    await this.fillStored((cards) => cards.reset());
    if (this.page.screens.current !== "games") this.page.screens.push("games");
    this.against.show(suggested);
    byId("shelf").scrollTop = 0;
  }

  private async fillStored(fill: (cards: StoredCards) => Promise<void>): Promise<void> {
    await Promise.all(this.stored.map(fill));
    setShown(
      this.builtInHeading,
      this.stored.some((cards) => cards.element.hasChildNodes()),
    );
    byId("shelf").querySelector("button")?.setAttribute("data-first", "");
  }

  private fillBuiltIn(): void {
    const cards = BUILT_IN_GAMES.map((game) => {
      const { hint } = declaredMinigame(game) ?? coverOf(game);
      return gameCard(game, this.starter(withLaunch(game, this.page.launch)), { tag: this.tagOf(game), hint });
    });
    const courts = COURT_GAMES.map((game) => gameCard(game, this.starter(game)));
    this.builtIn.replaceChildren(...cardGroup("", cards, "built-in"), ...cardGroup("Courts", courts, "small"));
  }

  private starter(game: Game): () => Promise<void> {
    return (): Promise<void> => this.actions.play(this.page.documents.create(game), this.against.opponent);
  }

  private tagOf(game: Game, doc?: GameDocument, others: readonly string[] = []): string {
    const best = this.page.records.bestUnder(recordKey(game, doc));
    const base = declaredMinigame(game)?.title;
    const tags = [
      base !== titleOf(game) && base,
      isForOne(game) && "Alone",
      best && `best ${best}`,
      game.code.length > 0 && "runs code",
      ...others,
    ];
    return tags.filter(Boolean).join(" · ");
  }
}
