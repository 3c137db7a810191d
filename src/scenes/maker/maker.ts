import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { FEATURE_OPTIONS, MODES } from "../../catalog/modes";
import { fragmentFor, openFragment, SAFE_LINK_LENGTH } from "../../match/formats/court-link";
import {
  courtIn,
  courtOfSetup,
  exportCourt,
  isSameCourt,
  type MadeCourt,
  openCourtFile,
} from "../../match/formats/made-court";
import { saveFile } from "../../page/shell/files";
import type { Page } from "../../page/shell/page";
import { MY_COURTS, titleOf } from "../../page/storage/courts";
import { onAction, runAction } from "../../page/ui/actions";
import { courtPicture } from "../../page/ui/court-picture";
import { byId, capitalised, element, setShown, setText } from "../../page/ui/dom";
import { focusFirst } from "../../page/ui/focus";
import { copyLink, showQrCode } from "../../page/ui/share";
import type { Options } from "../../sim/rules";
import { serverAddress } from "../online/address";
import type { PlayScene } from "../play";
import type { MakerNeeds } from "./maker-scene";
import { MakerScene } from "./maker-scene";
import { MAKER_SCREENS } from "./markup";
import "./maker.css";

const NEW_RULES: Options = { ...MODES.versus, mode: "custom", right: "auto", winningScore: 5 };

/** The ways into a made court and out of it: the list, a link, a file, a match and a friend. */
export class Maker {
  private readonly scene: MakerScene;
  /** The court that has come by a link or a file, and its id once it is kept. */
  private arrived: { court: MadeCourt; id?: string } | undefined;

  constructor(
    private readonly page: MakerNeeds & Pick<Page, "systems">,
    play: PlayScene,
    online: () => Promise<{ invite(court: MadeCourt): void }>,
  ) {
    const { session, screens, systems } = page;
    byId("fatal").insertAdjacentHTML("beforebegin", MAKER_SCREENS);
    this.scene = new MakerScene(page, () => {
      runAction("title");
      this.showCourts();
    });
    const ways = ["Edit", "Edit the court"].map((label) =>
      element(
        "button",
        { type: "button", className: "to-maker", hidden: true, onclick: () => this.scene.resume() },
        label,
      ),
    );
    byId("pause-button").after(ways[0]);
    byId("play-again").after(ways[1]);
    session.jumped.listen(() => {
      const court = courtOfSetup(session.match.setup);
      const isBeingMade = court && this.scene.draft && isSameCourt(court, this.court);
      for (const way of ways) way.hidden = !isBeingMade;
    });
    screens.whenShown("courts", () => this.listCourts());
    // The address keeps a link for as long as its court is offered, so that a reload or another browser still has it.
    systems.presented.listen(() => screens.current !== "shared" && this.arrived && this.forgetLink());
    const link = byId<HTMLInputElement>("share-link");
    onAction("try-court", async () => {
      await this.scene.trustCode();
      await play.startCourt(this.court);
    });
    onAction("share-court", () => this.showShare());
    onAction("send-court", () => navigator.share({ title: `Pong: ${titleOf(this.court)}`, url: link.value }));
    onAction("copy-court", () => copyLink(link));
    onAction("save-court", () =>
      saveFile(`${titleOf(this.court).replace(/[^\p{L}\p{N}]+/gu, "-")}.court.json`, exportCourt(this.court)),
    );
    onAction("invite-to-court", async () => (await online()).invite(this.court));
    onAction("play-shared", () => this.arrived && play.startCourt(this.arrived.court));
    onAction("keep-court", () => this.keep());
    onAction("edit-shared", () => this.arrived && this.edit(this.arrived.court, this.arrived.id));
  }

  showCourts(): void {
    this.page.screens.push("courts");
  }

  async linkToMatch(): Promise<string> {
    const { world } = this.page.session;
    return addressWith(await fragmentFor(courtIn(world, capitalised(world.rules.court ?? ""))));
  }

  async openLink(): Promise<void> {
    this.offer(await openFragment(location.hash));
  }

  openFile(text: string): void {
    this.page.session.require("edit");
    this.offer(openCourtFile(text));
  }

  private get court(): MadeCourt {
    return this.scene.draft.court;
  }

  private forgetLink(): void {
    this.arrived = undefined;
    history.replaceState(history.state, "", location.pathname + location.search);
  }

  private offer(court: MadeCourt): void {
    const { screens } = this.page;
    const { left, right, winningScore, balls } = court.rules;
    const opponent =
      right === "player" ? "For two players" : left === "player" ? `Against the AI (${right})` : "AI against AI";
    const switches = Object.entries(FEATURE_OPTIONS).flatMap(([key, label]) =>
      court.rules[key as keyof Options] ? label : [],
    );
    this.arrived = { court, id: MY_COURTS.list().find(([, kept]) => isSameCourt(kept, court))?.[0] };
    setText(byId("shared-name"), titleOf(court));
    setText(
      byId("shared-rules"),
      [
        opponent,
        winningScore ? `first to ${winningScore}` : "endless",
        ...(balls > 1 ? [`${balls} balls`] : []),
        ...switches,
      ].join(" · "),
    );
    setText(byId("shared-text"), court.features.join("\n\n"));
    setShown(byId("shared-code"), court.features.length > 0);
    byId("shared-picture").replaceChildren(courtPicture(court.pieces, true));
    setText(byId("keep-court"), this.arrived.id ? "Kept" : "Keep");
    runAction("title");
    screens.push("shared");
  }

  private keep(): void {
    if (!this.arrived) return;
    this.arrived.id ??= MY_COURTS.keep(this.arrived.court);
    setText(byId("keep-court"), "Kept");
  }

  private edit(court: MadeCourt, id?: string): void {
    this.scene.open((id && MY_COURTS.open(id)) || court, id);
  }

  private listCourts(): void {
    const card = (court: MadeCourt, label: string, id?: string): HTMLElement =>
      element(
        "button",
        { type: "button", onclick: () => this.edit(court, id) },
        courtPicture(court.pieces),
        element("span", {}, label),
      );
    const made = MY_COURTS.list().map(([id, court]) => {
      const remove = (): void => {
        if (!confirm(`Delete “${titleOf(court)}”?`)) return;
        MY_COURTS.remove(id);
        this.listCourts();
        focusFirst(byId("courts"));
      };
      return element(
        "div",
        {},
        card(court, titleOf(court), id),
        element(
          "button",
          { type: "button", className: "remove", ariaLabel: `Delete ${titleOf(court)}`, onclick: remove },
          "×",
        ),
      );
    });
    const starts = ["empty", ...COURT_NAMES].map((name) =>
      card(
        {
          name: name in COURTS ? `My ${name}` : "My court",
          rules: NEW_RULES,
          pieces: COURTS[name] ?? [],
          features: this.page.features.loaded,
        },
        capitalised(name),
      ),
    );
    const group = (heading: string, cards: HTMLElement[]): HTMLElement[] =>
      cards.length > 0 ? [element("h3", {}, heading), element("div", { className: "cards" }, ...cards)] : [];
    byId("court-lists").replaceChildren(...group("Your courts", made), ...group("Start from", starts));
  }

  private async showShare(): Promise<void> {
    const { court } = this;
    const link = await fragmentFor(court).then(addressWith, () => "");
    const isLong = !link || link.length > SAFE_LINK_LENGTH;
    byId<HTMLInputElement>("share-link").value = link;
    showQrCode(byId("share-qr"), link);
    setText(
      byId("share-note"),
      !link
        ? "It has too much code for a link. Send the file."
        : isLong
          ? `This link has ${link.length} characters, and chat apps may cut it. The file is safer.`
          : "The whole court is in the link. It needs no account and no server.",
    );
    byId("share-note").className = isLong ? "note" : "quiet";
    setShown(byId("share-sheet"), "share" in navigator);
    setShown(byId("invite-to-court"), serverAddress() !== undefined && court.features.length === 0);
    this.page.screens.push("share");
  }
}

function addressWith(fragment: string): string {
  return new URL(location.pathname + fragment, location.href).href;
}
