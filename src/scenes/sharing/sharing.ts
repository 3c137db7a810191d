import type { Game } from "../../catalog/games";
import { standingGame } from "../../match/console/standing-game";
import { openGameFile } from "../../match/formats/game-file";
import { fragmentFor, openFragment } from "../../match/formats/game-link";
import type { SharedGame } from "../../match/formats/game-schema";
import type { KeepNeeds } from "../../page/shell/keep";
import { readCovers } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { GameDocument } from "../../page/storage/game-document";
import { runAction } from "../../page/ui/actions";
import { byId } from "../../page/ui/dom";
import { linkTo } from "../../page/ui/menus/link-box";
import type { GameActions } from "../game-actions";
import { GameScreen } from "./game-screen";
import { SHARING_SCREENS } from "./markup";
import { type Invite, ShareScreen } from "./share-screen";
import "./sharing.css";

/** The ways by which a game leaves and arrives. */
export class Sharing {
  readonly shareScreen: ShareScreen;
  readonly gameScreen: GameScreen;
  private isLinkInAddress = false;

  constructor(
    private readonly page: KeepNeeds & Pick<Page, "screens" | "systems" | "settings">,
    actions: GameActions,
    invite: Invite,
  ) {
    const { screens, systems } = page;
    byId("fatal").insertAdjacentHTML("beforebegin", SHARING_SCREENS);
    this.shareScreen = new ShareScreen(page, invite);
    this.gameScreen = new GameScreen(page, actions);
    // The address keeps a link for as long as its game is shown, so that a reload or another browser still has it.
    systems.presented.listen(() => {
      if (this.isLinkInAddress && screens.current !== "game" && screens.current !== "share") this.forgetLink();
    });
  }

  /** A script's link suggests the opponent that the match has, so that it opens on the same match. */
  async linkToMatch(): Promise<string> {
    const { world } = this.page.session;
    const { opponent } = world.assembly.setup;
    const suggested = opponent.against === "online" ? { against: "friend" as const } : opponent;
    return linkTo(await fragmentFor({ game: standingGame(world), suggested }));
  }

  async openLink(): Promise<void> {
    await this.show(await openFragment(location.hash));
  }

  async openFile(text: string): Promise<void> {
    this.page.session.require("edit");
    await this.show(openGameFile(text));
  }

  /** Resolves once the guest has pressed Play. */
  async showInvitation(game: Game): Promise<void> {
    await this.gameScreen.showInvitation(await this.receive(game));
  }

  private async show({ game, suggested }: SharedGame): Promise<void> {
    const doc = await this.receive(game);
    runAction("title");
    await this.gameScreen.show(doc, suggested);
    this.isLinkInAddress = true;
  }

  private async receive(game: Game): Promise<GameDocument> {
    await readCovers(game);
    return this.page.documents.receive(game);
  }

  private forgetLink(): void {
    this.isLinkInAddress = false;
    history.replaceState(history.state, "", location.pathname + location.search);
  }
}
