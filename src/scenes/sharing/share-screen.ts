import type { Game } from "../../catalog/games";
import { fileOf } from "../../match/formats/game-file";
import { fragmentFor, SAFE_LINK_LENGTH } from "../../match/formats/game-link";
import { isForOne, isSameGame, titleOf } from "../../match/game";
import { hasRun } from "../../match/sources";
import { tryGame } from "../../match/trial";
import { saveFile } from "../../page/shell/files";
import { gameOf, type KeepNeeds } from "../../page/shell/keep";
import { fetchPart } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { GameDocument } from "../../page/storage/game-document";
import { attempt, onAction } from "../../page/ui/actions";
import { byId, setShown, setText } from "../../page/ui/dom";
import { focusFirst, replaceKeepingFocus } from "../../page/ui/focus";
import { LinkBox, linkTo } from "../../page/ui/menus/link-box";
import { keepButton } from "../game-actions";
import { serverAddress } from "../online/address";

const loadZip = fetchPart("zip writer", ["zip"], () => import("./zip"));
/** A slider runs its source in each frame, and only the last of those needs a link. */
const SETTLE_MS = 150;

export type Invite = (game: Game, doc: GameDocument) => Promise<void>;

/** Sends a game as a link, a file, a website or an invitation. Each is made from the game as it is at that moment. */
export class ShareScreen {
  private readonly linkBox = new LinkBox(byId("share-box"), "share", "The game's link");
  /** With none, it is the one on screen. */
  private chosen: GameDocument | undefined;
  /** The game that the link is being made for, or has been. */
  private linked: Game | undefined;
  private timer = 0;

  constructor(
    private readonly page: KeepNeeds & Pick<Page, "screens" | "systems">,
    invite: Invite,
  ) {
    const { screens, systems, session } = page;
    const follow = (): void => {
      if (screens.current !== "share" || !this.linked || isSameGame(this.linked, this.game)) return;
      this.linked = this.game;
      this.linkBox.clear();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => attempt(() => this.fill()), SETTLE_MS);
    };
    systems.presented.listen(follow);
    session.acted.listen(follow);
    session.reassigned.listen(() => screens.current === "share" && this.showKeep());
    onAction("save-game", () => saveFile(...fileOf(this.game)));
    onAction("save-website", async () => (await loadZip()).saveWebsite(this.game));
    onAction("invite-to-game", () => invite(this.game, this.doc));
    onAction("send-anyway", () => {
      this.showFault(undefined);
      focusFirst(byId("share"));
    });
  }

  private get doc(): GameDocument {
    return this.chosen ?? this.page.session.doc;
  }

  private get game(): Game {
    return gameOf(this.page, this.doc);
  }

  async show(doc?: GameDocument): Promise<void> {
    this.chosen = doc;
    await this.fill();
    if (this.page.screens.current !== "share") this.page.screens.push("share");
  }

  private async fill(): Promise<void> {
    const { game } = this;
    clearTimeout(this.timer);
    this.linked = game;
    const [link, fault] = await Promise.all([fragmentFor({ game }).then(linkTo, () => undefined), this.faultIn(game)]);
    if (this.linked !== game) return;
    const trouble = troubleWith(link);
    this.linkBox.show(link, `Pong: ${titleOf(game)}`);
    setText(byId("share-heading"), `Send ${titleOf(game)}`);
    setText(byId("share-note"), trouble ?? "The whole game is in the link. It needs no account and no server.");
    byId("share-note").className = trouble ? "note" : "quiet";
    setShown(byId("invite-to-game"), serverAddress() !== undefined && !isForOne(game));
    this.showKeep();
    this.showFault(fault);
  }

  private showKeep(): void {
    replaceKeepingFocus(byId("share-keep"), [keepButton(this.page, this.doc)]);
  }

  private showFault(fault: string | undefined): void {
    setText(byId("share-fault-text"), fault ? `Its code fails when it is played. ${fault}` : "");
    byId("share").classList.toggle("faulty", fault !== undefined);
  }

  /** Code that the player has not let run is passed on untried. */
  private async faultIn(game: Game): Promise<string | undefined> {
    if (game.code.length === 0 || !game.code.every(hasRun)) return undefined;
    try {
      await this.page.session.longWork.runInTurn("Trying the game", () => tryGame(game));
      return undefined;
    } catch (error) {
      return (error as Error).name === "AbortError" ? undefined : (error as Error).message;
    }
  }
}

function troubleWith(link: string | undefined): string | undefined {
  if (link === undefined) return "It has too much code for a link. Send the file.";
  if (link.length <= SAFE_LINK_LENGTH) return undefined;
  return `This link has ${link.length} characters, and chat apps may cut it. The file is safer.`;
}
