import type { Game } from "../../catalog/games";
import { isMade, takesPieces } from "../../match/game";
import { readCovers } from "../../page/shell/loaded-features";
import { gamesIn, MY_GAMES } from "../../page/storage/games";
import { onAction, runAction } from "../../page/ui/actions";
import { byId } from "../../page/ui/dom";
import { actionButton, type GameActions } from "../game-actions";
import { listCourts } from "./court-list";
import { type MakerNeeds, MakerScene } from "./maker-scene";
import { MAKER_SCREENS } from "./markup";
import "./maker.css";

/** The ways into the maker and out of it: the list of courts, and a match on the court that is being made. */
export class Maker {
  private readonly scene: MakerScene;

  constructor(
    private readonly page: MakerNeeds,
    actions: GameActions,
  ) {
    const { session, screens, features } = page;
    byId("fatal").insertAdjacentHTML("beforebegin", MAKER_SCREENS);
    this.scene = new MakerScene(page, () => {
      runAction("title");
      runAction("make");
    });
    const wayBack = actionButton("Edit", () => this.edit(session.world.assembly.setup.game));
    Object.assign(wayBack, { className: "to-maker", hidden: true });
    byId("pause-button").after(wayBack);
    session.jumped.listen(() => {
      const { game } = session.match.setup;
      wayBack.hidden = !session.scene.isLocalMatch || !isMade(game) || !takesPieces(game) || !this.scene.isOpen(game);
    });
    screens.whenShown("courts", () => listCourts(actions, features.loaded));
    onAction("try-court", () => actions.play(this.scene.game, this.scene.against.opponent));
    onAction("share-court", () => actions.share(this.scene.game));
  }

  async showCourts(): Promise<void> {
    await readCovers(...gamesIn(MY_GAMES));
    this.page.screens.push("courts");
  }

  async edit(game: Game): Promise<void> {
    await readCovers(game);
    this.scene.open(game);
  }
}
