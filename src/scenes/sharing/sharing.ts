import { fragmentFor, openFragment, SAFE_LINK_LENGTH } from "../../match/formats/game-link";
import { courtIn, exportCourt, isOnlyAGame, type MadeCourt, openCourtFile } from "../../match/formats/game-file";
import { saveFile } from "../../page/shell/files";
import type { Page } from "../../page/shell/page";
import { keepCourt, keptIdOf, rememberReceived, titleOf } from "../../page/storage/games";
import { onAction, runAction } from "../../page/ui/actions";
import { byId, capitalised, setShown, setText } from "../../page/ui/dom";
import { LinkBox, linkTo } from "../../page/ui/link-box";
import type { Destinations } from "../game-actions";
import { serverAddress } from "../online/address";
import type { PlayScene } from "../play";
import { SHARING_SCREENS } from "./markup";
import { fillOffer } from "./game-screen";
import "./sharing.css";

/** Sends a court, some code or a minigame as a link or a file, and offers one that has arrived. */
export class Sharing {
  private readonly linkBox: LinkBox;
  private offered!: MadeCourt;
  private sent!: MadeCourt;
  private isLinkInAddress = false;

  constructor(
    private readonly page: Pick<Page, "session" | "screens" | "systems">,
    play: PlayScene,
    destinations: Destinations,
  ) {
    const { screens, systems } = page;
    byId("fatal").insertAdjacentHTML("beforebegin", SHARING_SCREENS);
    this.linkBox = new LinkBox(byId("share-box"), "share", "The court's link");
    const showWhetherKept = (): void => setText(byId("keep-court"), keptIdOf(this.offered) ? "Kept" : "Keep");
    screens.whenShown("shared", showWhetherKept);
    // The address keeps a link for as long as its court is offered, so that a reload or another browser still has it.
    systems.presented.listen(() => {
      if (this.isLinkInAddress && screens.current !== "shared" && screens.current !== "share") this.forgetLink();
    });
    onAction("save-court", () => saveFile(`${fileNameOf(this.sent)}.court.json`, exportCourt(this.sent)));
    onAction("invite-to-court", () => destinations.invite(this.sent));
    onAction("share-shared", () => this.share(this.offered));
    onAction("keep-shared", () => {
      keepCourt(this.offered);
      showWhetherKept();
    });
    onAction("play-shared", () => {
      rememberReceived(this.offered);
      return play.startCourt(this.offered);
    });
    onAction("edit-shared", async () => {
      rememberReceived(this.offered);
      if (!isOnlyAGame(this.offered)) return destinations.edit(this.offered);
      await play.startCourt(this.offered);
      await destinations.editGame();
    });
  }

  async linkToMatch(): Promise<string> {
    const { world } = this.page.session;
    return linkTo(await fragmentFor(courtIn(world, capitalised(world.rules.court ?? ""))));
  }

  async openLink(): Promise<void> {
    this.receive(await openFragment(location.hash));
  }

  openFile(text: string): void {
    this.page.session.require("edit");
    this.receive(openCourtFile(text));
  }

  offer(court: MadeCourt): void {
    this.offered = court;
    fillOffer(court);
    this.page.screens.push("shared");
  }

  async share(court: MadeCourt): Promise<void> {
    const link = await fragmentFor(court).then(linkTo, () => undefined);
    const kind = isOnlyAGame(court) || (court.pieces.length === 0 && court.features.length > 0) ? "game" : "court";
    const trouble = troubleWith(link);
    this.sent = court;
    this.linkBox.show(link, `Pong: ${titleOf(court)}`);
    setText(byId("share-heading"), `Send this ${kind}`);
    setText(byId("share-note"), trouble ?? `The whole ${kind} is in the link. It needs no account and no server.`);
    byId("share-note").className = trouble ? "note" : "quiet";
    setShown(byId("invite-to-court"), serverAddress() !== undefined && court.features.length === 0);
    if (this.page.screens.current !== "share") this.page.screens.push("share");
  }

  private receive(court: MadeCourt): void {
    runAction("title");
    this.offer(court);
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

/** Marks are kept with their letters, since many scripts write their vowels as marks. */
function fileNameOf(court: MadeCourt): string {
  return (
    titleOf(court)
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-") ?? "court"
  );
}
