import { CLASSIC, type Game } from "../../catalog/games";
import { standingGame } from "../../match/console/standing-game";
import { fileOf, openGameFile } from "../../match/formats/game-file";
import { fragmentFor, openFragment, SAFE_LINK_LENGTH } from "../../match/formats/game-link";
import type { SharedGame } from "../../match/formats/game-schema";
import { isForOne, isSameGame, titleOf } from "../../match/game";
import { saveFile } from "../../page/shell/files";
import { fetchPart } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import { onAction, runAction } from "../../page/ui/actions";
import { byId, setShown, setText } from "../../page/ui/dom";
import { LinkBox, linkTo } from "../../page/ui/menus/link-box";
import { type GameActions, keepButton } from "../game-actions";
import { serverAddress } from "../online/address";
import { GameScreen } from "./game-screen";
import { SHARING_SCREENS } from "./markup";
import "./sharing.css";

const loadZip = fetchPart("zip writer", ["zip"], () => import("./zip"));

/** Sends a game as a link or a file, and shows one that has arrived. */
export class Sharing {
  private readonly linkBox: LinkBox;
  private readonly gameScreen: GameScreen;
  private sent = CLASSIC;
  private isLinkInAddress = false;

  constructor(
    private readonly page: Pick<Page, "session" | "screens" | "systems" | "settings">,
    actions: GameActions,
  ) {
    const { screens, systems } = page;
    byId("fatal").insertAdjacentHTML("beforebegin", SHARING_SCREENS);
    this.linkBox = new LinkBox(byId("share-box"), "share", "The game's link");
    this.gameScreen = new GameScreen(page, actions);
    // The address keeps a link for as long as its game is shown, so that a reload or another browser still has it.
    systems.presented.listen(() => {
      if (this.isLinkInAddress && screens.current !== "game" && screens.current !== "share") this.forgetLink();
    });
    onAction("save-game", () => saveFile(...fileOf(this.sent)));
    onAction("save-website", async () => (await loadZip()).saveWebsite(this.sent));
    onAction("invite-to-game", () => actions.play(this.sent, { against: "online" }));
  }

  /** A script's link suggests the opponent that the match has, so that it opens on the same match. */
  async linkToMatch(): Promise<string> {
    const { world } = this.page.session;
    const { opponent } = world.assembly.setup;
    const suggested = opponent.against === "online" ? { against: "friend" as const } : opponent;
    return linkTo(await fragmentFor({ game: standingGame(world), suggested }));
  }

  async openLink(): Promise<void> {
    await this.receive(await openFragment(location.hash));
  }

  async openFile(text: string): Promise<void> {
    this.page.session.require("edit");
    await this.receive(openGameFile(text));
  }

  show(shared: SharedGame): Promise<void> {
    return this.gameScreen.show(shared);
  }

  showInvitation(game: Game): Promise<void> {
    return this.gameScreen.showInvitation(game);
  }

  async share(game: Game): Promise<void> {
    const link = await fragmentFor({ game }).then(linkTo, () => undefined);
    const trouble = troubleWith(link);
    const { scene, match } = this.page.session;
    this.sent = game;
    byId("share-keep").replaceChildren(keepButton(game, isSameGame(game, scene.game) ? match : undefined));
    this.linkBox.show(link, `Pong: ${titleOf(game)}`);
    setText(byId("share-heading"), `Send ${titleOf(game)}`);
    setText(byId("share-note"), trouble ?? "The whole game is in the link. It needs no account and no server.");
    byId("share-note").className = trouble ? "note" : "quiet";
    setShown(byId("invite-to-game"), serverAddress() !== undefined && !isForOne(game));
    if (this.page.screens.current !== "share") this.page.screens.push("share");
  }

  private async receive(shared: SharedGame): Promise<void> {
    runAction("title");
    await this.show(shared);
    this.isLinkInAddress = true;
  }

  private forgetLink(): void {
    this.isLinkInAddress = false;
    history.replaceState(history.state, "", location.pathname + location.search);
  }
}

function troubleWith(link: string | undefined): string | undefined {
  if (link === undefined) return "It has too much code for a link. Send the file.";
  if (link.length <= SAFE_LINK_LENGTH) return undefined;
  return `This link has ${link.length} characters, and chat apps may cut it. The file is safer.`;
}
