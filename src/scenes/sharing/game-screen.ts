import { CLASSIC, type Game, isFriend } from "../../catalog/games";
import type { SharedGame } from "../../match/formats/game-schema";
import { declaredMinigame, isForOne, takesPieces, titleOf } from "../../match/game";
import { Match } from "../../match/match";
import { setupOf } from "../../match/setup";
import { openSandbox, readCovers } from "../../page/shell/loaded-features";
import type { Page } from "../../page/shell/page";
import { deleteGame, isStored, rememberReceived } from "../../page/storage/games";
import { onAction, runAction } from "../../page/ui/actions";
import { gamePicture } from "../../page/ui/court/game-picture";
import { byId, setShown, setText } from "../../page/ui/dom";
import { AgainstChoice } from "../../page/ui/menus/against";
import { describeGame } from "../../page/ui/wording";
import type { AILevel } from "../../sim/rules";
import { actionButton, type GameActions, hasCodeToEdit, keepButton } from "../game-actions";

const INVITED = "You are invited to play this online. If both seats are taken, you watch.";

/** One game by itself, as a link opens it: what it is, its code, and all that can be done with it. It runs none of that code. */
export class GameScreen {
  private readonly against: AgainstChoice;
  private game = CLASSIC;
  /** While the game is a room's: lets the guest in. */
  private accept: (() => void) | undefined;

  constructor(
    private readonly page: Pick<Page, "screens" | "settings">,
    private readonly actions: GameActions,
  ) {
    this.against = new AgainstChoice(page.settings);
    byId("game-foot").prepend(this.against.element);
    page.screens.whenShown("game", () => this.fill());
    onAction("play-shown", () => this.opening(() => this.play()));
  }

  async show({ game, suggested }: SharedGame): Promise<void> {
    await readCovers(game);
    this.game = game;
    this.accept = undefined;
    this.against.show(suggested);
    this.page.screens.push("game");
  }

  /** Resolves once the guest has pressed Play, and the sandbox is ready. */
  async showInvitation(game: Game): Promise<void> {
    await readCovers(game);
    this.game = game;
    this.against.show();
    return new Promise((resolve) => {
      this.accept = resolve;
      this.page.screens.show("game", () => runAction("title"));
    });
  }

  private async play(): Promise<void> {
    if (!this.accept) return this.actions.play(this.game, this.against.opponent);
    await openSandbox();
    // A game that can't start says why here, and takes no seat.
    Match.start(setupOf(this.game, { against: "online" }), 0);
    this.accept();
  }

  private fill(): void {
    const { game } = this;
    setText(byId("game-title"), titleOf(game));
    setText(byId("game-hint"), declaredMinigame(game)?.hint ?? "");
    setText(byId("game-about"), this.accept ? INVITED : describeGame(game));
    setText(byId("game-source"), game.code.join("\n\n"));
    setShown(byId("game-code"), game.code.length > 0);
    setShown(this.against.element, !isForOne(game) && !this.accept);
    byId("game-picture").replaceChildren(gamePicture(game, true));
    byId("game-actions").replaceChildren(...this.buttons());
  }

  private buttons(): HTMLElement[] {
    const { game, actions, page } = this;
    const ai = (): AILevel => {
      const { against } = this.against.opponent;
      return isFriend(against) ? page.settings.ai : against;
    };
    const editCode = async (): Promise<void> => {
      await actions.play(game, this.against.opponent.against === "online" ? { against: ai() } : this.against.opponent);
      await actions.editCode();
    };
    const remove = (): void => {
      if (!confirm(`Delete “${titleOf(game)}”?`)) return;
      deleteGame(game);
      page.screens.back();
    };
    if (this.accept) return [keepButton(game)];
    return [
      keepButton(game),
      takesPieces(game) && actionButton("Edit the court", () => this.opening(() => actions.editCourt(game))),
      hasCodeToEdit(game) && actionButton("Edit this game", () => this.opening(editCode)),
      actionButton("Share", () => actions.share(game)),
      actionButton("Watch", () => this.opening(() => actions.play(game, { against: ai(), standIn: ai() }))),
      isStored(game) && actionButton("Delete", remove),
    ].flatMap((each) => each || []);
  }

  /** A game that has been opened waits on the shelf, kept or not. */
  private opening(work: () => Promise<void>): Promise<void> {
    rememberReceived(this.game);
    return work();
  }
}
