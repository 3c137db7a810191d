import type { App } from "../../page/shell/app";
import { saveFile } from "../../page/shell/files";
import { addressWith, playCourt } from "../../page/shell/play-court";
import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { fragmentFor, openFragment, SAFE_LINK_LENGTH } from "../../match/formats/court-link";
import { courtIn, exportCourt, type MadeCourt, openCourtFile } from "../../match/formats/made-court";
import type { Match } from "../../match/match";
import { FEATURE_OPTIONS, MODES } from "../../catalog/modes";
import { serverAddress } from "../online/address";
import type { Options } from "../../sim/rules";
import { MY_COURTS, titleOf } from "../../page/storage/courts";
import { onAction } from "../../page/ui/actions";
import { courtPicture } from "../../page/ui/court-picture";
import { byId, capitalised, element, setShown, setText } from "../../page/ui/dom";
import { focusFirst } from "../../page/ui/focus";
import { copyLink, showQrCode } from "../../page/ui/share";
import { MAKER_SCREENS } from "./markup";
import { Workbench } from "./workbench";
import "./maker.css";

const NEW_RULES: Options = { ...MODES.versus, mode: "custom", right: "auto", winningScore: 5 };

/** The ways into a made court and out of it: the list, a link, a file, a match and a friend. */
export class Maker {
  private readonly bench: Workbench;
  /** The matches that were started from the bench, to which one press goes back. */
  private readonly tries = new WeakSet<Match>();
  /** The one that has come by a link or a file, and its id once it is kept. */
  private arrived: { court: MadeCourt; id?: string } | undefined;

  constructor(
    private readonly app: App,
    invite: (court: MadeCourt) => Promise<void>,
  ) {
    const { session, screens } = app;
    byId("fatal").insertAdjacentHTML("beforebegin", MAKER_SCREENS);
    this.bench = new Workbench(app, () => {
      app.navigation.showTitle();
      this.showCourts();
    });
    const ways = ["Edit", "Edit the court"].map((label) =>
      element(
        "button",
        { type: "button", className: "to-maker", hidden: true, onclick: () => this.bench.resume() },
        label,
      ),
    );
    byId("pause-button").after(ways[0]);
    byId("play-again").after(ways[1]);
    session.jumped.listen(() => {
      for (const way of ways) way.hidden = !this.tries.has(session.match);
    });
    screens.whenShown("courts", () => this.listCourts());
    // The address keeps a link for as long as its court is offered, so that a reload or another browser still has it.
    app.systems.presented.listen(() => screens.current !== "shared" && this.arrived && this.forgetLink());
    const link = byId<HTMLInputElement>("share-link");
    onAction("try-court", async () => {
      await this.bench.trust();
      await playCourt(app, this.bench.court, (match) => this.tries.add(match));
    });
    onAction("share-court", () => this.showShare());
    onAction("send-court", () => navigator.share({ title: `Pong: ${titleOf(this.bench.court)}`, url: link.value }));
    onAction("copy-court", () => copyLink(link));
    onAction("save-court", () =>
      saveFile(
        `${titleOf(this.bench.court).replace(/[^\p{L}\p{N}]+/gu, "-")}.court.json`,
        exportCourt(this.bench.court),
      ),
    );
    onAction("invite-to-court", () => invite(this.bench.court));
    onAction("play-shared", () => this.arrived && playCourt(app, this.arrived.court));
    onAction("keep-court", () => this.keep());
    onAction("edit-shared", () => this.arrived && this.edit(this.arrived.court, this.arrived.id));
  }

  showCourts(): void {
    this.app.screens.push("courts");
  }

  async linkToMatch(): Promise<string> {
    const { world } = this.app.session;
    return addressWith(await fragmentFor(courtIn(world, capitalised(world.rules.court ?? ""))));
  }

  async openLink(): Promise<void> {
    this.offer(await openFragment(location.hash));
  }

  openFile(text: string): void {
    this.app.session.refuseOnline();
    this.offer(openCourtFile(text));
  }

  private forgetLink(): void {
    this.arrived = undefined;
    history.replaceState(history.state, "", location.pathname + location.search);
  }

  private offer(court: MadeCourt): void {
    const { navigation, screens } = this.app;
    const { left, right, winningScore, balls } = court.rules;
    const opponent =
      right === "player" ? "For two players" : left === "player" ? `Against the AI (${right})` : "AI against AI";
    const twists = Object.entries(FEATURE_OPTIONS).flatMap(([key, label]) => (court.rules[key as "spin"] ? label : []));
    this.arrived = { court, id: MY_COURTS.list().find(([, kept]) => exportCourt(kept) === exportCourt(court))?.[0] };
    setText(byId("shared-name"), titleOf(court));
    setText(
      byId("shared-rules"),
      [
        opponent,
        winningScore ? `first to ${winningScore}` : "endless",
        ...(balls > 1 ? [`${balls} balls`] : []),
        ...twists,
      ].join(" · "),
    );
    setText(byId("shared-text"), court.features.join("\n\n"));
    setShown(byId("shared-code"), court.features.length > 0);
    byId("shared-picture").replaceChildren(courtPicture(court.pieces, true));
    setText(byId("keep-court"), this.arrived.id ? "Kept" : "Keep");
    navigation.showTitle();
    screens.push("shared");
  }

  private keep(): void {
    if (!this.arrived) return;
    this.arrived.id ??= MY_COURTS.keep(this.arrived.court);
    setText(byId("keep-court"), "Kept");
  }

  private edit(court: MadeCourt, id?: string): void {
    this.bench.open((id && MY_COURTS.open(id)) || court, id);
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
          features: [],
        },
        capitalised(name),
      ),
    );
    const group = (heading: string, cards: HTMLElement[]): HTMLElement[] =>
      cards.length > 0 ? [element("h3", {}, heading), element("div", { className: "cards" }, ...cards)] : [];
    byId("court-lists").replaceChildren(...group("Your courts", made), ...group("Start from", starts));
  }

  private async showShare(): Promise<void> {
    const { court } = this.bench;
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
    this.app.screens.push("share");
  }
}
