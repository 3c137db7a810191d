import { takesPieces } from "../../match/game";
import { readCovers } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { GameDocument } from "../../page/storage/game-document";
import { onAction, runAction } from "../../page/ui/actions";
import { byId } from "../../page/ui/dom";
import { gameCard } from "../../page/ui/menus/game-cards";
import { actionButton, type GameActions } from "../game-actions";
import { StoredCards } from "../stored-cards";
import { startingCourts } from "./court-list";
import { type MakerNeeds, MakerScene } from "./maker-scene";
import { MAKER_SCREENS } from "./markup";
import "./maker.css";

/** The ways into the maker and out of it: the list of courts, and a match on the court that is being made. */
export class Maker {
  private readonly scene: MakerScene;
  private readonly courts: StoredCards;

  constructor(
    private readonly page: MakerNeeds & Pick<Page, "documents" | "database">,
    actions: GameActions,
  ) {
    const { session, screens, features, documents, database } = page;
    byId("fatal").insertAdjacentHTML("beforebegin", MAKER_SCREENS);
    this.scene = new MakerScene(page, () => {
      runAction("title");
      runAction("make");
    });
    this.courts = new StoredCards(page, "kept", "Your courts", (doc, tags) => {
      const parts = { title: doc.title, tag: tags.join(" · "), more: (): unknown => actions.show(doc) };
      return takesPieces(doc.game) ? gameCard(doc.game, () => actions.editCourt(doc), parts) : undefined;
    });
    const wayBack = actionButton("Edit", () => this.edit(session.doc));
    Object.assign(wayBack, { className: "to-maker", hidden: true });
    byId("pause-button").after(wayBack);
    session.jumped.listen(() => {
      wayBack.hidden = !session.scene.isLocalMatch || session.doc !== this.scene.doc || !takesPieces(session.doc.game);
    });
    screens.whenShown("courts", () =>
      byId("court-lists").replaceChildren(this.courts.element, ...startingCourts(documents, actions, features.loaded)),
    );
    database.changed.listen(() => screens.isOpen("courts") && this.courts.refresh());
    onAction("try-court", () => actions.play(session.doc, this.scene.against.opponent));
    onAction("share-court", () => actions.share());
    onAction("write-for-court", () => actions.editCode());
  }

  async showCourts(): Promise<void> {
    await this.courts.reset();
    if (this.page.screens.current !== "courts") this.page.screens.push("courts");
  }

  async edit(doc: GameDocument): Promise<void> {
    await readCovers(doc.game);
    this.scene.open(doc);
  }
}
