import { courtOfSetup, isSameCourt, type MadeCourt } from "../../match/formats/game-file";
import { keptIdOf, MY_COURTS } from "../../page/storage/games";
import { onAction, runAction } from "../../page/ui/actions";
import { byId, element } from "../../page/ui/dom";
import type { PlayScene } from "../play";
import type { Sharing } from "../sharing/sharing";
import { listCourts } from "./court-list";
import { type MakerNeeds, MakerScene } from "./maker-scene";
import { MAKER_SCREENS } from "./markup";
import "./maker.css";

/** The ways into the maker and out of it: the list of courts, and a match on the court that is being made. */
export class Maker {
  private readonly scene: MakerScene;

  constructor(
    private readonly page: MakerNeeds,
    play: PlayScene,
    sharing: () => Promise<Sharing>,
  ) {
    const { session, screens, features } = page;
    byId("fatal").insertAdjacentHTML("beforebegin", MAKER_SCREENS);
    this.scene = new MakerScene(page, () => {
      runAction("title");
      this.showCourts();
    });
    const onclick = (): void => this.scene.resume();
    const wayBack = element("button", { type: "button", className: "to-maker", hidden: true, onclick }, "Edit");
    byId("pause-button").after(wayBack);
    session.jumped.listen(() => {
      const { setup } = session.match;
      wayBack.hidden = setup.courtName === undefined || !this.isBeingMade(courtOfSetup(setup));
    });
    screens.whenShown("courts", () =>
      listCourts({
        loaded: features.loaded,
        edit: (court, id) => this.open(court, id),
        offer: async (court) => (await sharing()).offer(court),
      }),
    );
    onAction("try-court", async () => {
      await this.scene.trustCode();
      await play.startCourt(this.scene.draft.court);
    });
    onAction("share-court", async () => (await sharing()).share(this.scene.draft.court));
  }

  showCourts(): void {
    this.page.screens.push("courts");
  }

  /** The court that was last being made comes back with its undo history. */
  edit(court: MadeCourt): void {
    if (this.isBeingMade(court)) this.scene.resume();
    else this.open(court, keptIdOf(court));
  }

  private open(court: MadeCourt, id?: string): void {
    this.scene.open((id && MY_COURTS.open(id)) || court, id);
  }

  private isBeingMade(court: MadeCourt): boolean {
    return this.scene.draft !== undefined && isSameCourt(court, this.scene.draft.court);
  }
}
