import { isFriend, type Opponent } from "../../catalog/games";
import { declaredMinigame, isForOne, takesPieces } from "../../match/game";
import { Match } from "../../match/match";
import { setupOf } from "../../match/setup";
import { asTitle } from "../../match/title";
import type { KeepNeeds } from "../../page/shell/keep";
import { openSandbox, readCovers } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { GameDocument } from "../../page/storage/game-document";
import { onAction, runAction } from "../../page/ui/actions";
import { gamePicture } from "../../page/ui/court/game-picture";
import { byId, setShown, setText } from "../../page/ui/dom";
import { replaceKeepingFocus } from "../../page/ui/focus";
import { AgainstChoice } from "../../page/ui/menus/against";
import { offerUndo } from "../../page/ui/notices";
import { describeGame } from "../../page/ui/wording";
import type { AILevel } from "../../sim/rules";
import { actionButton, type GameActions, hasCodeToEdit, keepButton } from "../game-actions";

const INVITED = "You are invited to play this online. If both seats are taken, you watch.";

/** One game by itself, as a link opens it: what it is, its code, and all that can be done with it. It runs none of that code. */
export class GameScreen {
  private readonly against: AgainstChoice;
  private doc!: GameDocument;
  /** While the game is a room's: lets the guest in. */
  private accept: (() => void) | undefined;

  constructor(
    private readonly page: KeepNeeds & Pick<Page, "screens" | "settings">,
    private readonly actions: GameActions,
  ) {
    this.against = new AgainstChoice(page.settings);
    byId("game-foot").prepend(this.against.element);
    page.screens.whenShown("game", () => this.fill());
    onAction("play-shown", () => this.play());
  }

  async show(doc: GameDocument, suggested?: Opponent): Promise<void> {
    await readCovers(doc.game);
    this.doc = doc;
    this.accept = undefined;
    this.against.show(suggested);
    this.page.screens.push("game");
  }

  /** Resolves once the guest has pressed Play, and the sandbox is ready. */
  showInvitation(doc: GameDocument): Promise<void> {
    this.doc = doc;
    this.against.show();
    return new Promise((resolve) => {
      this.accept = resolve;
      this.page.screens.show("game", () => runAction("title"));
    });
  }

  private async play(): Promise<void> {
    const { doc } = this;
    if (!this.accept) return this.actions.play(doc, this.against.opponent);
    await openSandbox();
    // A game that can't start says why here, and takes no seat.
    Match.start(setupOf(doc.game, { against: "online" }), 0);
    this.page.session.reassign(doc);
    this.accept();
  }

  private fill(): void {
    const { game, title } = this.doc;
    setText(byId("game-title"), title);
    setText(byId("game-hint"), declaredMinigame(game)?.hint ?? "");
    setText(byId("game-about"), this.accept ? INVITED : describeGame(game));
    setText(byId("game-source"), game.code.join("\n\n"));
    setShown(byId("game-code"), game.code.length > 0);
    setShown(this.against.element, !isForOne(game) && !this.accept);
    byId("game-picture").replaceChildren(gamePicture(game, true));
    replaceKeepingFocus(byId("game-actions"), this.buttons());
  }

  private buttons(): HTMLElement[] {
    const { doc, actions, page } = this;
    const { game } = doc;
    const ai = (): AILevel => {
      const { against } = this.against.opponent;
      return isFriend(against) ? page.settings.ai : against;
    };
    const editCode = async (): Promise<void> => {
      await actions.play(doc, this.against.opponent.against === "online" ? { against: ai() } : this.against.opponent);
      await actions.editCode();
    };
    const copy = (): void => {
      this.doc = page.documents.create({ ...game, title: asTitle(`Copy of ${doc.title}`) });
      this.doc.keep();
      this.fill();
    };
    const remove = (): void => {
      offerUndo(`${doc.title} has been deleted.`, doc.remove());
      page.screens.back();
    };
    const keeper = keepButton(page, doc, () => this.fill());
    if (this.accept) return [keeper];
    return [
      keeper,
      takesPieces(game) && actionButton("Edit the court", () => actions.editCourt(doc)),
      (hasCodeToEdit(game) || doc.files.length > 0) && actionButton("Edit this game", editCode),
      actionButton("Share", () => actions.share(doc)),
      actionButton("Watch", () => actions.play(doc, { against: ai(), standIn: ai() })),
      doc.isKept && actionButton("Make a copy", copy),
      doc.isStored && actionButton("Delete", remove),
    ].flatMap((each) => each || []);
  }
}
