import { ARCADE, CLASSIC, type Game, newGame } from "../../catalog/games";
import { checkForOnline } from "../../match/formats/online-game";
import { openSandbox } from "../../page/shell/on-demand";
import { type Launch, roomCodeIn } from "../../page/shell/url";
import type { GameDocument } from "../../page/storage/game-document";
import { attempt, onAction, runAction } from "../../page/ui/actions";
import { byId, setShown, setText } from "../../page/ui/dom";
import { serverAddress } from "./address";
import type { Entry } from "./connection";
import { SCREENS } from "./markup";
import type { OnlineNeeds } from "./online-scene";
import { OnlineScene, waitingMatch } from "./online-scene";
import { RoomConnection } from "./room-connection";
import { claimSeat } from "./seat";
import "./online.css";

const NO_SERVER =
  "Online play needs a game server, and this copy is a static site with none. " +
  "Run “npm start” or “pong-ecs” to host one, or build the site with PONG_SERVER set to its address.";

/** The Online menu, and the way from it or from a link into a room. */
export class Online {
  private readonly server = serverAddress();
  private scene: OnlineScene | undefined;

  constructor(
    private readonly page: OnlineNeeds,
    /** Opens a game's screen, and resolves when its Play is pressed. */
    private readonly showInvitation: (game: Game) => Promise<void>,
  ) {
    byId("fatal").insertAdjacentHTML("beforebegin", SCREENS);
    setShown(byId("online-choices"), this.server !== undefined);
    onAction("quick-match", () => this.enter({ way: "quick", rules: "versus" }, CLASSIC));
    onAction("quick-arcade", () => this.enter({ way: "quick", rules: "arcade" }, ARCADE));
    onAction("rematch", () => this.scene?.askForRematch());
    onAction("warm-up", () => this.scene?.startWarmUp());
    byId("join-form").addEventListener("submit", (event) => {
      event.preventDefault();
      const code = roomCodeIn(byId<HTMLInputElement>("room-code").value);
      if (code) attempt(() => this.enter({ way: "code", code }));
      else this.showMenu("A room’s code has only letters and digits.");
    });
  }

  showMenu(message = ""): void {
    const { screens, session } = this.page;
    if (session.scene === this.scene) runAction("title");
    if (screens.current !== "online") screens.push("online");
    setText(byId("online-message"), this.server ? message : NO_SERVER);
  }

  invite(game: Game, doc?: GameDocument): Promise<void> {
    checkForOnline(game);
    return this.enter({ way: "invite", game }, game, doc);
  }

  launch({ room, minigame }: Launch): Promise<void> {
    if (minigame && !room) return this.invite(newGame({ minigame }));
    return this.enter(room ? { way: "code", code: room } : { way: "quick", rules: "versus" });
  }

  /** `game` is shown until the room has said what it plays. */
  private async enter(entry: Entry, game = CLASSIC, doc?: GameDocument): Promise<void> {
    if (!this.server) {
      this.showMenu();
      return;
    }
    const ticket = entry.way === "code" ? claimSeat(entry.code) : undefined;
    if (ticket?.hasCode) await openSandbox();
    const connection = new RoomConnection(this.server, entry, ticket);
    this.scene = new OnlineScene(this.page, connection, entry, this.showInvitation, (reason) => this.showMenu(reason));
    this.page.session.enter(this.scene, waitingMatch(game), doc);
  }
}
