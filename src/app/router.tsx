import type { ComponentChild } from "preact";
import type { Opponent } from "../catalog/games";
import { lazy, readCovers } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import { IS_WEBSITE } from "../page/storage/prefix";
import { reportFailure } from "../page/ui/notices";
import { askToLeave } from "../scenes/leaving";
import type { Online } from "../scenes/online/online";
import { openMatch } from "../scenes/open-match";
import { PlayScene, type Stages } from "../scenes/play";
import type { ReplayScene } from "../scenes/replay";
import { TitleScene } from "../scenes/title";
import type { Navigation } from "../screens/parts/navigation";
import type { Tools } from "./tools";

const loadShelf = lazy("shelf", () => import("../screens/shelf"));
const loadCustom = lazy("custom", () => import("../screens/custom"));
const loadSettings = lazy("settings", () => import("../screens/settings"));
const loadRecords = lazy("records", () => import("../screens/records"));
const loadUnfinished = lazy("unfinished", () => import("../screens/unfinished"));
const loadTourMap = lazy("tour-map", () => import("../screens/tour-map"));
const loadCourts = lazy("courts", () => import("../screens/courts"));
const loadGame = lazy("game", () => import("../screens/game"));
const loadShare = lazy("share", () => import("../screens/share"));
const loadBackups = lazy("backups", () => import("./backups"));
export const loadOpener = lazy("open-file", () => import("./open-file"));

/** Says which screen or scene each way leads to, and gives each screen its props. */
export class Router implements Navigation {
  readonly scenes: { readonly title: TitleScene; readonly play: PlayScene };

  constructor(private readonly page: Page) {
    const { session } = page;
    this.scenes = {
      title: new TitleScene(page, this),
      play: new PlayScene(page, this),
    };
    // A replay may be of a stage, too.
    session.jumped.listen(() => session.world.rules.stage && this.loadTour().catch(reportFailure));
  }

  readonly loadOnline = lazy(
    "online",
    async (): Promise<Online> => new (await import("../scenes/online/online")).Online(this.page, this),
  );

  readonly loadViewer = lazy(
    "replay",
    async (): Promise<ReplayScene> => new (await import("../scenes/replay")).ReplayScene(this.page, this),
  );

  readonly loadTools = lazy(
    "tools",
    async (): Promise<Tools> => new (await import("./tools")).Tools(this.page, this, this.scenes.play, this.loadViewer),
  );

  private readonly loadTour = lazy("tour", async (): Promise<Stages> => {
    const tour = new (await import("../scenes/tour/tour")).Tour(this.page, this);
    this.scenes.play.tour = tour;
    return tour;
  });

  private readonly loadMaker = lazy("maker-scene", async () => {
    const maker = new (await import("../scenes/maker/maker-scene")).MakerScene(this.page, this);
    this.scenes.play.isBeingMade = (doc): boolean => maker.isMaking(doc);
    return maker;
  });

  readonly openMatch: Navigation["openMatch"] = (request) =>
    openMatch(this.page, { play: this.scenes.play, invite: this.invite, loadTour: this.loadTour }, request);

  readonly title = async (): Promise<void> => {
    if (this.page.session.scene.question) await askToLeave(this.page);
    this.scenes.title.open();
  };

  readonly games = (suggested?: Opponent): Promise<void> =>
    this.open("games", loadShelf(), ({ Shelf }) => <Shelf {...this.props} suggested={suggested} />);

  readonly custom = (suggested?: Opponent): Promise<void> =>
    this.open("custom", loadCustom(), ({ Custom }) => <Custom {...this.props} suggested={suggested} />);

  readonly game = (doc: GameDocument, suggested?: Opponent): Promise<void> =>
    this.open("game", Promise.all([loadGame(), readCovers(doc.game)]), ([{ GameScreen }]) => (
      <GameScreen {...this.props} doc={doc} suggested={suggested} />
    ));

  readonly settings = (): Promise<void> =>
    this.open("settings", loadSettings(), ({ Settings }) => <Settings {...this.props} settings={this.page.settings} />);

  readonly records = (): Promise<void> =>
    this.open("records", loadRecords(), ({ Records }) => (
      <Records records={this.page.records.read()} onFile={this.openFile} onBack={this.page.screens.dismiss} />
    ));

  readonly unfinished = (): Promise<void> =>
    this.open("unfinished", loadUnfinished(), ({ Unfinished }) => <Unfinished {...this.props} />);

  readonly tour = (isAuto?: boolean): Promise<void> =>
    this.open("tour", loadTourMap(), ({ TourMap }) => <TourMap {...this.props} isAuto={isAuto} />);

  readonly share = (doc?: GameDocument): Promise<void> =>
    this.open("share", loadShare(), ({ Share }) => <Share {...this.props} doc={doc} />);

  readonly courts = (): Promise<void> => this.open("courts", loadCourts(), ({ Courts }) => <Courts {...this.props} />);

  readonly online = async (): Promise<void> => (await this.page.screens.wait(this.loadOnline())).showMenu();

  readonly invite: Navigation["invite"] = async (game, doc) =>
    (await this.page.screens.wait(this.loadOnline())).enter({ way: "invite", game }, doc);

  readonly editCourt = async (doc: GameDocument): Promise<void> => {
    const [maker] = await this.page.screens.wait(Promise.all([this.loadMaker(), readCovers(doc.game)]));
    await askToLeave(this.page, "to edit the court");
    maker.open(doc);
  };

  readonly watchReplay = async (): Promise<void> => (await this.page.screens.wait(this.loadViewer())).watchCurrent();
  readonly editCode = async (): Promise<void> => (await this.page.screens.wait(this.loadTools())).editCode();
  readonly write = async (source?: string): Promise<void> =>
    (await this.page.screens.wait(this.loadTools())).write(source);

  readonly toggleDebugger = async (): Promise<void> => {
    if (!IS_WEBSITE) (await (await this.loadTools()).loadDebugger()).toggle();
  };

  readonly saveBackup = async (): Promise<void> => (await loadBackups()).saveBackup(this.page);
  readonly openBackup = async (file: File): Promise<void> => (await loadBackups()).openBackup(this.page, file);

  readonly link = async (): Promise<string> => (await loadOpener()).linkToMatch(this.page);

  readonly openFile = async (file: File): Promise<void> => {
    const { openFile } = await this.page.screens.wait(loadOpener());
    await openFile(this.page, this, file, this.loadViewer);
  };

  /** Each screen's own type picks from these. */
  private get props(): { page: Page; go: Navigation; onBack(): unknown } {
    return { page: this.page, go: this, onBack: this.page.screens.dismiss };
  }

  /** Opens a screen over the one that is up, once its code has come, unless the player has chosen another by then. */
  private async open<Code>(name: string, code: Promise<Code>, view: (code: Code) => ComponentChild): Promise<void> {
    const loaded = await this.page.screens.wait(code);
    this.page.screens.push({ name, view: () => view(loaded) });
  }
}
