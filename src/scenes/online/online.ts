import { MODES } from "../../catalog/modes";
import type { MadeCourt } from "../../match/formats/game-file";
import { checkForOnline } from "../../match/formats/online-game";
import { setupOfRoom } from "../../match/formats/protocol";
import { Match } from "../../match/match";
import { type Launch, roomCodeIn } from "../../page/shell/url";
import { madeCourt } from "../../page/storage/games";
import { onAction, runAction } from "../../page/ui/actions";
import { byId, setShown, setText } from "../../page/ui/dom";
import { buildVersusChoices, type VersusChoices } from "../../page/ui/versus-choices";
import { serverAddress } from "./address";
import type { Entry } from "./connection";
import { SCREENS } from "./markup";
import type { OnlineNeeds } from "./online-scene";
import { OnlineScene } from "./online-scene";
import { RoomConnection } from "./room-connection";
import { claimSeat } from "./seat";
import "./online.css";

const NO_SERVER =
  "Online play needs a game server, and this copy is a static site with none. " +
  "Run “npm start” or “pong-ecs” to host one, or build the site with PONG_SERVER set to its address.";

/** The Online menu, and the way from it or from a link into a room. */
export class Online {
  private readonly server = serverAddress();
  private readonly choices: VersusChoices;
  private scene: OnlineScene | undefined;

  constructor(private readonly page: OnlineNeeds) {
    byId("fatal").insertAdjacentHTML("beforebegin", SCREENS);
    const choices = buildVersusChoices(byId("online-rules"), { mode: "versus" });
    this.choices = choices;
    setShown(byId("online-choices"), this.server !== undefined);
    onAction("invite", () => {
      const { mode, court, spin } = choices;
      const made = madeCourt(court);
      if (made) this.invite({ ...made, rules: { ...MODES[mode], spin } });
      else this.enter({ way: "invite", rules: mode, court, spin });
    });
    onAction("quick-match", () => this.enter({ way: "quick", rules: choices.mode }));
    onAction("rematch", () => this.scene?.askForRematch());
    onAction("warm-up", () => this.scene?.startWarmUp());
    byId("join-form").addEventListener("submit", (event) => {
      event.preventDefault();
      const code = roomCodeIn(byId<HTMLInputElement>("room-code").value);
      if (code) this.enter({ way: "code", code });
      else this.showMenu("A room’s code has only letters and digits.");
    });
  }

  showMenu(message = ""): void {
    const { screens, session } = this.page;
    if (session.scene === this.scene) runAction("title");
    if (screens.current !== "online") screens.push("online");
    setText(byId("online-message"), this.server ? message : NO_SERVER);
  }

  invite({ rules, pieces, features, minigame }: MadeCourt): void {
    if (features.length > 0)
      throw new Error("This court has code, which can't be played online. Send it as a link instead.");
    checkForOnline(pieces);
    this.enter({ way: "invite", rules: rules.powerUps ? "arcade" : "versus", spin: rules.spin, pieces, minigame });
  }

  inviteToMinigame(minigame: string): void {
    this.enter({ way: "invite", rules: "versus", minigame });
  }

  launch({ room, minigame }: Launch): void {
    if (minigame && !room) this.inviteToMinigame(minigame);
    else this.enter(room ? { way: "code", code: room } : { way: "quick", rules: this.choices.mode });
  }

  private enter(entry: Entry): void {
    if (!this.server) {
      this.showMenu();
      return;
    }
    const connection = new RoomConnection(this.server, entry, entry.way === "code" ? claimSeat(entry.code) : undefined);
    this.scene = new OnlineScene(this.page, connection, entry, (reason) => this.showMenu(reason));
    // An empty court to wait on.
    this.page.session.enter(this.scene, Match.start(setupOfRoom({ rules: "versus" }), 0));
  }
}
